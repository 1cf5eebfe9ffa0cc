<script lang="ts">
  import Meta from "#lib/ui/Meta.svelte";
  import NavTabs from "#lib/ui/NavTabs.svelte";

  let { data, children } = $props();
  const { league } = $derived(data);
</script>

{#if league}
  {@const home = `/admin/leagues/${league.id}`}
  <Meta title="{league.name} settings" />
  <div class="page">
    <header class="stack" style:--gap="0">
      <h1>{league.name}</h1>
      <div class="row" style:--gap="0 20px">
        <a class="link" href="/leagues/{league.id}">Home page</a>
        <a class="link" href="/leagues/{league.id}/office">League office</a>
        <a class="link" href="/admin/games?league={league.id}">Games</a>
      </div>
      <NavTabs
        label="League settings"
        links={[
          { href: home, label: "Rules" },
          { href: `${home}/service`, label: "Service and Discord" },
          { href: `${home}/people`, label: "People" },
        ]}
      />
    </header>
    {#key league.id}{@render children()}{/key}
  </div>
{/if}
