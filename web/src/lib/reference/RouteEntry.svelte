<script lang="ts">
  import Fields from "./Fields.svelte";
  import type { Content, OpenApi, Route, Schema } from "./openapi.ts";
  import Prose from "./Prose.svelte";

  const TONES: Record<string, string> = { GET: "good", DELETE: "bad", POST: "live" };

  let { document, route }: { document: OpenApi; route: Route } = $props();
  let open = $state(false);

  function parameters(where: string): Schema | null {
    const given = route.parameters?.filter((each) => each.in === where) ?? [];
    if (given.length === 0) return null;
    return {
      properties: Object.fromEntries(given.map(({ name, schema, description }) => [name, { description, ...schema }])),
      required: given.filter((each) => each.required).map((each) => each.name),
    };
  }

  const query = $derived(parameters("query"));
  const replies = $derived(Object.entries(route.responses).filter(([status]) => status !== "default"));
</script>

{#snippet bodies(content: Content = {})}
  {#each Object.entries(content) as [type, { schema }] (type)}
    {#if type === "application/json" && schema}<Fields {document} {schema} />{:else}<p class="muted small">
        {type}
      </p>{/if}
  {/each}
{/snippet}

<details bind:open>
  <summary>
    <span class="badge {TONES[route.method] ?? 'warn'}">{route.method}</span>
    <code>{route.path}</code>
    <span class="summary muted small">{route.summary}</span>
  </summary>
  {#if open}
    <div class="stack" style:--gap="8px">
      {#if route.description}<p><Prose text={route.description} /></p>{/if}
      {#if query}
        <h3 class="eyebrow">Query</h3>
        <Fields {document} schema={query} />
      {/if}
      {#if route.requestBody}
        <h3 class="eyebrow">Body</h3>
        {@render bodies(route.requestBody.content)}
      {/if}
      {#each replies as [status, { description, content }] (status)}
        <h3 class="eyebrow">Reply {status}</h3>
        <p class="small"><Prose text={description} /></p>
        {@render bodies(content)}
      {/each}
    </div>
  {/if}
</details>

<style>
  details {
    padding-inline: 16px;
    overflow-wrap: anywhere;
  }

  .summary {
    display: block;
    font-weight: 400;
  }

  .stack {
    padding-bottom: 16px;
  }
</style>
