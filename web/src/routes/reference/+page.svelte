<script lang="ts">
  import { routesOf } from "#lib/reference/openapi.ts";
  import RouteEntry from "#lib/reference/RouteEntry.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { SearchX } from "lucide";

  let { data } = $props();
  let search = $state("");

  const found = $derived(
    routesOf(data.document).filter(({ method, path, summary, tags }) => {
      const text = `${method} ${path} ${summary} ${tags}`.toLowerCase();
      return search
        .toLowerCase()
        .split(" ")
        .every((word) => text.includes(word));
    }),
  );
  const isAdmins = (tag: string) => Number(tag.startsWith("Admin"));
  const tags = $derived(
    [...new Set(found.map(({ tags }) => tags?.[0] ?? ""))].sort(
      (a, b) => isAdmins(a) - isAdmins(b) || a.localeCompare(b),
    ),
  );
</script>

<Meta title="API reference" description="Every route of Dugout's HTTP API." />

<div class="page">
  <header class="stack">
    <h1>API reference</h1>
    <p class="intro">
      Every path is under <code>/api/v1</code>. Send <code>Authorization: Bearer</code> with a token from your
      <a href="/account">account</a>. A failure is <code>{'{"error": {"code", "message", "field"}}'}</code> with a
      fitting status. A long list takes <code>limit</code> and <code>cursor</code>, and gives the next cursor as
      <code>next</code>. Times are milliseconds since 1970. This page is drawn from the
      <a href="/api/v1/openapi.json" data-sveltekit-reload>OpenAPI document</a>.
    </p>
    <input type="search" bind:value={search} aria-label="Find a route" placeholder="Find a route" />
  </header>

  {#each tags as tag (tag)}
    <section class="stack">
      <h2>{tag || "Other"}</h2>
      <div class="panel list">
        {#each found.filter(({ tags }) => (tags?.[0] ?? "") === tag) as route (route.method + route.path)}
          <RouteEntry document={data.document} {route} />
        {/each}
      </div>
    </section>
  {:else}
    <Empty title="No route matches" icon={SearchX}>Try a word of its path, such as games or injuries.</Empty>
  {/each}
</div>

<style>
  .intro {
    max-width: 46rem;
  }
</style>
