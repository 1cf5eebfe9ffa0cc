<script lang="ts">
  import type { Results } from "@dugout/shared/protocol/results";
  import { chosenLeague, leagueName } from "#lib/admin/leagues.ts";
  import ListHeading from "#lib/admin/ListHeading.svelte";
  import Paged from "#lib/admin/Paged.svelte";
  import ResultState from "#lib/results/ResultState.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import { CheckCheck } from "lucide";

  let { data } = $props();
</script>

<div class="page">
  <ListHeading title="Results" leagues={data.leagues}>
    Confirmed games that the service or Discord does not have yet.
  </ListHeading>
  <Paged
    path="/admin/results"
    query={{ league_id: chosenLeague() }}
    size={10}
    rowsOf={(reply: Results) => reply.results}
  >
    {#snippet children(results)}
      <ul class="grid" style:--min="22rem">
        {#each results as { title, ...result } (result.game_id)}
          <li class="panel">
            <p class="eyebrow">{leagueName(result.league_id)}</p>
            <a class="link" href="/games/{result.game_id}/result">{title}</a>
            <ResultState gameId={result.game_id} known={{ ...result, may_send: true }} />
          </li>
        {/each}
      </ul>
    {/snippet}
    {#snippet empty()}
      <Empty title="Nothing is waiting" icon={CheckCheck}>
        A result that cannot be delivered shows up here, with the reason.
      </Empty>
    {/snippet}
  </Paged>
</div>
