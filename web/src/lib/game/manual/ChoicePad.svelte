<!-- @component A key for each answer: where the ball went, which runner, or a rating that the league has not loaded. -->
<script lang="ts">
  import { POSITIONS } from "@dugout/shared/game/baseball";
  import type { Question } from "@dugout/shared/game/question";
  import { participant } from "@dugout/shared/game/setup";
  import { cardPicture } from "../card-picture.ts";
  import { matchupOf } from "../matchup.ts";
  import { freeKey } from "../shortcuts.ts";
  import type { Table } from "../table.svelte.ts";
  import Key from "./Key.svelte";

  let { table, question }: { table: Table; question: Question } = $props();

  const rating = $derived(question.kind === "rating" ? question : null);
  const picture = $derived.by(() => {
    if (!rating) return undefined;
    const pitching = rating.player === matchupOf(table.game)?.pitcher?.id;
    return cardPicture(participant(table.game.setup, rating.player), pitching ? "pitching" : "batting");
  });
  const keys = $derived(
    (table.prompt?.options ?? []).map((option, index) => {
      const choice = option.command.type === "submit_choice" ? option.command.choice : null;
      const number = POSITIONS.findIndex((position) => position === choice) + 1 || index + 1;
      return { ...option, hint: rating ? undefined : `${number}` };
    }),
  );
  const typing = $derived(rating && (rating.rating === "steal" || matchMedia("(pointer: fine)").matches));
  let typed = $state("");

  function onkeydown(event: KeyboardEvent) {
    const pressed = freeKey(event);
    const key = keys.find(({ hint }) => hint === pressed);
    if (key) void table.answer(key.command);
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!rating) return;
    const { player, position } = rating;
    void table.answer({ type: "submit_rating", player, rating: rating.rating, position, value: typed });
  }
</script>

<svelte:window {onkeydown} />

{#if picture}<img src={picture} alt="His card" />{/if}
<p tabindex="-1" data-first={typing ? undefined : ""}>{question.text}</p>
{#if typing}
  <form onsubmit={submit}>
    <input
      bind:value={typed}
      aria-label="Rating"
      placeholder={rating?.rating === "steal" ? "*2-6/11 (17-13)" : "Type it, or pick it below"}
      maxlength="40"
      autocomplete="off"
      required
      data-first
    />
    <button class="button primary">Enter</button>
  </form>
{/if}
<div class="pad" class:figures={rating && keys.length > 5}>
  {#each keys as { label, hint, command } (label)}<Key {label} {hint} onclick={() => table.answer(command)} />{/each}
</div>

<style>
  img {
    justify-self: center;
    max-height: min(30dvh, 220px);
  }

  p {
    font-size: 0.9rem;
    font-weight: 600;
    outline: none;
  }

  form {
    display: flex;
    gap: 5px;
  }

  .pad {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(30%, 1fr));
    gap: 4px;
  }

  .figures {
    grid-template-columns: repeat(7, minmax(0, 1fr));
    gap: 3px;
  }
</style>
