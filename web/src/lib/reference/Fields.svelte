<!-- @component The keys of a JSON value. Those of an object inside it are drawn when it is opened. -->
<script lang="ts">
  import Fields from "./Fields.svelte";
  import { type OpenApi, type Schema, shapesOf, typeName } from "./openapi.ts";
  import Prose from "./Prose.svelte";

  let { document, schema }: { document: OpenApi; schema: Schema } = $props();
  const shapes = $derived(shapesOf(document, schema));
  const opened = $state<Record<string, boolean>>({});
</script>

{#snippet line(name: string, field: Schema, required: boolean)}
  <code>{name}</code>
  <span class="muted">
    {typeName(field)}{"default" in field
      ? `, ${JSON.stringify(field.default)} by default`
      : required
        ? ""
        : ", optional"}
  </span>
  {#if field.description}<span class="about"><Prose text={field.description} /></span>{/if}
{/snippet}

{#each shapes as shape, index (index)}
  {#if index > 0}<p class="eyebrow">or</p>{/if}
  <ul class="small">
    {#each Object.entries(shape.properties ?? {}) as [name, field] (name)}
      {@const required = shape.required?.includes(name) ?? false}
      <li>
        {#if shapesOf(document, field).length > 0}
          <details bind:open={opened[`${index} ${name}`]}>
            <summary>{@render line(name, field, required)}</summary>
            {#if opened[`${index} ${name}`]}<Fields {document} schema={field} />{/if}
          </details>
        {:else}
          <p>{@render line(name, field, required)}</p>
        {/if}
      </li>
    {/each}
  </ul>
{:else}
  <p class="muted small">{typeName(schema)}</p>
{/each}

<style>
  ul {
    padding-left: 12px;
    border-left: 2px solid var(--line);
    list-style: none;
    overflow-wrap: anywhere;
  }

  p {
    padding-block: 4px;
  }

  summary {
    font-weight: 400;
  }

  code {
    font-weight: 650;
  }

  .about {
    display: block;
  }
</style>
