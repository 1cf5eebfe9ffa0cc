<script lang="ts">
  import { inningName } from "@dugout/shared/client/situation";
  import type { Overrides } from "@dugout/shared/protocol/admin-records";
  import { chosenLeague } from "#lib/admin/leagues.ts";
  import ListHeading from "#lib/admin/ListHeading.svelte";
  import Paged from "#lib/admin/Paged.svelte";
  import When from "#lib/admin/When.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import { Replace } from "lucide";

  let { data } = $props();
</script>

<div class="page">
  <ListHeading title="Overrides" leagues={data.leagues}>
    X-checks where a manager replaced the chart's result.
  </ListHeading>
  <Paged path="/admin/overrides" query={{ league_id: chosenLeague() }} rowsOf={(reply: Overrides) => reply.overrides}>
    {#snippet children(overrides)}
      <ul class="panel list">
        {#each overrides as each, index (index)}
          <li>
            <a class="item" href="/games/{each.game_id}{each.void ? '' : `/replay?play=${each.play_number}`}">
              <span class="what">
                <span>
                  <strong>{each.chosen}</strong> for the chart's {each.replaced}{each.position
                    ? `, at ${each.position}`
                    : ""}
                </span>
                <span class="small">{each.title}</span>
                <span class="muted small">
                  {each.manager ?? `The ${each.side} side`} · {inningName(each)}, play {each.play_number} · <When
                    at={each.created_at}
                  />
                </span>
              </span>
              {#if each.void}<span class="badge">Taken back</span>{/if}
            </a>
          </li>
        {/each}
      </ul>
    {/snippet}
    {#snippet empty()}
      <Empty title="No overrides" icon={Replace}>Every X-check so far was played as the chart gave it.</Empty>
    {/snippet}
  </Paged>
</div>
