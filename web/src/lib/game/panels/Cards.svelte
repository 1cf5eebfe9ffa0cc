<!-- @component The cards of the man who is up and the pitcher, at full size with their ratings. -->
<script lang="ts">
  import { battingSide, fieldingSide } from "@dugout/shared/game/baseball";
  import { IdCard } from "lucide";
  import Empty from "#lib/ui/Empty.svelte";
  import CardFace from "../CardFace.svelte";
  import { matchupOf } from "../matchup.ts";
  import { batControl, control, gloves, legs, stamina } from "../player-ratings.ts";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();
  const { game } = $derived(table);
  const { setup } = $derived(game);
  const matchup = $derived(matchupOf(game));
</script>

{#if matchup}
  {@const { batter, pitcher, bats, throws } = matchup}
  <div class="grid" style="--min: 19rem">
    <div class="stack" style="--gap: 6px">
      <CardFace {setup} player={batter} kind="batting" vs={throws} color={setup.teams[battingSide(game)].color} />
      <p class="muted small num">{[...legs(batter), ...batControl(batter), ...gloves(batter)].join(" · ")}</p>
    </div>
    {#if pitcher}
      <div class="stack" style="--gap: 6px">
        <CardFace {setup} player={pitcher} kind="pitching" vs={bats} color={setup.teams[fieldingSide(game)].color} />
        <p class="muted small num">{[...stamina(pitcher), ...control(pitcher), ...gloves(pitcher)].join(" · ")}</p>
      </div>
    {/if}
  </div>
  <p class="muted small">
    The white die picks a column and the two red ones a row. A small number splits a cell: the first result on a d20 up
    to it, the second above. HR? and SI? depend on the ballpark, X on the fielder, and a dotted out is a single off a
    tired pitcher.
  </p>
  <a class="link" href="/guide">How to read a card</a>
{:else}
  <Empty title="Nobody is up yet" icon={IdCard}>The cards show once both lineups are in.</Empty>
{/if}
