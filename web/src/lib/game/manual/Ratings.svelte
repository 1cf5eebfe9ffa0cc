<!-- @component The ratings that the managers have read off the cards in this game, to mend a misreading. -->
<script lang="ts">
  import { formatSteal } from "@dugout/shared/cards/steal";
  import { POSITIONS } from "@dugout/shared/game/baseball";
  import { RATING_NAMES } from "@dugout/shared/game/question";
  import { isFieldingRating } from "@dugout/shared/game/ratings";
  import { participant } from "@dugout/shared/game/setup";
  import type { CommandOf } from "@dugout/shared/protocol/commands";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  type Entered = Omit<CommandOf<"submit_rating">, "type">;

  const entered = $derived(
    Object.entries(table.game.entered).flatMap(([player, ratings]) =>
      RATING_NAMES.flatMap((rating): Entered[] => {
        if (isFieldingRating(rating)) {
          return POSITIONS.flatMap((position) => {
            const value = ratings.fielding?.[position]?.[rating];
            return value === undefined ? [] : { player, rating, position, value };
          });
        }
        const value = rating === "steal" ? ratings.steal && formatSteal(ratings.steal) : ratings[rating];
        return value === undefined ? [] : [{ player, rating, value }];
      }),
    ),
  );

  function mend(event: SubmitEvent & { currentTarget: HTMLFormElement }, old: Entered) {
    event.preventDefault();
    void table.finish({ type: "submit_rating", ...old, value: `${new FormData(event.currentTarget).get("value")}` });
  }
</script>

<p class="muted small">A change counts from the next play. To undo a play that it decided, ask for a takeback.</p>
{#each entered as each (`${each.player} ${each.rating} ${each.position}`)}
  <form onsubmit={(event) => mend(event, each)}>
    <label class="field">
      {participant(table.game.setup, each.player).name}: {each.rating.replaceAll("_", " ")}
      {each.position && `at ${each.position}`}
      <input name="value" value={each.value} maxlength="40" autocomplete="off" required />
    </label>
    <button class="button">Save</button>
  </form>
{/each}

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: 8px;
  }
</style>
