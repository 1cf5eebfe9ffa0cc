<!-- @component A long list from the API, a page at a time. It starts again when `path` or `query` changes. -->
<script lang="ts" generics="Reply extends { next: string | null }, Row">
  import { api, type Call, messageOf } from "#lib/api.ts";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { type Snippet, untrack } from "svelte";

  interface Props {
    path: string;
    query?: Call["query"];
    rowsOf: (reply: Reply) => Row[];
    size?: number;
    children: Snippet<[Row[]]>;
    empty: Snippet;
  }

  let { path, query, rowsOf, size = 30, children, empty }: Props = $props();
  let rows = $state.raw<Row[]>();
  let next = $state<string | null>(null);
  let problem = $state<string | null>(null);
  let latest = 0;
  const asked = $derived(JSON.stringify([path, query]));

  async function load(earlier: Row[], limit: number, cursor?: string | null) {
    const mine = ++latest;
    try {
      const reply = await api<Reply>(path, { query: { ...query, limit, cursor } });
      if (mine === latest) [rows, next, problem] = [[...earlier, ...rowsOf(reply)], reply.next, null];
    } catch (failure) {
      if (mine === latest) problem = messageOf(failure);
    }
  }

  /** Reads again as many rows as are shown. */
  export const refresh = () => load([], Math.min(Math.max(rows?.length ?? 0, size), 500));
  export const shown = () => rows ?? [];

  $effect(() => {
    void asked;
    rows = undefined;
    untrack(refresh);
  });
</script>

{#if rows?.length}
  {@render children(rows)}
  {#if next}<button class="button" onclick={() => load(rows ?? [], size, next)}>Show more</button>{/if}
{:else if rows}
  <div class="panel">{@render empty()}</div>
{:else if !problem}
  <Loading />
{/if}
<Problem message={problem} retry={refresh} />
