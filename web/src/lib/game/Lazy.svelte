<!-- @component A part of the table whose code is fetched when it is first needed. -->
<script lang="ts">
  import type { Component } from "svelte";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import type { Table } from "./table.svelte.ts";

  let { load, table }: { load: () => Promise<{ default: Component<{ table: Table }> }>; table: Table } = $props();
</script>

{#await load()}
  <Loading />
{:then { default: Part }}
  <Part {table} />
{:catch}
  <!-- A browser remembers a module that failed, and a new release renames them all: only a reload helps. -->
  <Problem message="This part of the page could not be fetched." retry={() => location.reload()} />
{/await}
