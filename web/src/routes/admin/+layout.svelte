<script lang="ts">
  import AdminSignIn from "#lib/admin/AdminSignIn.svelte";
  import NavTabs from "#lib/ui/NavTabs.svelte";

  let { data, children } = $props();

  const links = $derived([
    { href: "/admin", label: "Leagues" },
    { href: "/admin/games", label: "Games" },
    { href: "/admin/results", label: "Results" },
    { href: "/admin/sync", label: "Sync runs" },
    { href: "/admin/overrides", label: "Overrides" },
    { href: "/admin/audit", label: "Audit log" },
    ...(data.is_admin ? [{ href: "/admin/people", label: "People" }] : []),
  ]);
</script>

{#if data.allowed}
  <div class="page"><NavTabs label="Admin" {links} /></div>
  {@render children()}
{:else}
  <AdminSignIn me={data.me} />
{/if}

<style>
  .page {
    padding-block: 4px 0;
  }
</style>
