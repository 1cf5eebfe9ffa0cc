<script lang="ts">
  import type { Overrides } from "@dugout/shared/protocol/admin-records";
  import { chosenLeague } from "#lib/admin/leagues.ts";
  import ListHeading from "#lib/admin/ListHeading.svelte";
  import Paged from "#lib/admin/Paged.svelte";
  import When from "#lib/admin/When.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Scroller from "#lib/ui/Scroller.svelte";
  import { Replace } from "lucide";

  let { data } = $props();
</script>

<div class="page">
  <ListHeading title="Overrides" leagues={data.leagues}>
    X-checks where a manager replaced the chart's result.
  </ListHeading>
  <Paged path="/admin/overrides" query={{ league_id: chosenLeague() }} rowsOf={(reply: Overrides) => reply.overrides}>
    {#snippet children(overrides)}
      <Scroller label="Overrides">
        <table class="table">
          <thead>
            <tr>
              {#each ["Game", "Chart", "Chosen", "By", "Play", "When"] as heading (heading)}<th class="text">
                  {heading}
                </th>{/each}
            </tr>
          </thead>
          <tbody>
            {#each overrides as each, index (index)}
              <tr>
                <td><a href="/games/{each.game_id}">{each.title}</a></td>
                <td class="text">{each.replaced}</td>
                <td class="text">
                  <strong>{each.chosen}</strong>
                  {#if each.void}<span class="badge">Taken back</span>{/if}
                </td>
                <td class="text">{each.manager}</td>
                <td class="text">
                  {each.play_number}, {each.half}
                  {each.inning}{each.position ? `, to ${each.position}` : ""}
                </td>
                <td class="text muted"><When at={each.created_at} /></td>
              </tr>
            {/each}
          </tbody>
        </table>
      </Scroller>
    {/snippet}
    {#snippet empty()}
      <Empty title="No overrides" icon={Replace}>Every X-check so far was played as the chart gave it.</Empty>
    {/snippet}
  </Paged>
</div>
