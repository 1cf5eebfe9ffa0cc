<!-- @component What a commissioner can do to one game. -->
<script lang="ts">
  import type { Side } from "@dugout/shared/game/baseball";
  import type { Seating } from "@dugout/shared/protocol/admin-games";
  import type { GameSummary } from "@dugout/shared/protocol/games";
  import { api } from "#lib/api.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Form from "#lib/ui/Form.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import PersonSearch from "./PersonSearch.svelte";

  let { game, onclose, done }: { game: GameSummary; onclose: () => void; done: (what: string) => Promise<void> } =
    $props();
  let text = $state("");
  let reason = $state("");
  let play = $state<number>();
  let side = $state<Side>("away");
  const group = $props.id();

  const isOver = $derived(game.status === "completed" || game.status === "cancelled");
  const seats = $derived(
    (["away", "home"] as const).map((value) => {
      const { code, manager } = game[value];
      return { value, label: `${code} (${value})`, hint: manager ? `Now: ${manager}.` : "This seat is open." };
    }),
  );

  const act = (action: string, body: object, what: string) =>
    api(`/admin/games/${game.id}/${action}`, { body }).then(() => done(what));
  const seat = (manager: Seating["manager"]) => act("seat", { side, manager }, "The seat is reassigned.");
</script>

{#snippet why()}
  <label class="field">Reason, shown to the managers <input bind:value={reason} maxlength="200" /></label>
{/snippet}

<Sheet open title="{game.away.name} at {game.home.name}" {onclose}>
  <div class="row" style:--gap="0 20px">
    <a class="link" href="/games/{game.id}">Open the game</a>
    {#if game.status === "completed"}<a class="link" href="/games/{game.id}/result">Its result</a>{/if}
  </div>
  <div class="list">
    {#if game.status === "active"}
      <details name={group}>
        <summary>Pause</summary>
        <Form label="Pause the game" save={() => act("pause", { reason }, "The game is paused.")}>{@render why()}</Form>
      </details>
    {:else if game.status === "paused"}
      <details name={group} open>
        <summary>Resume</summary>
        <Form label="Resume the game" save={() => act("resume", {}, "The game is under way again.")}>
          <p class="muted small">Paused: {game.reason || "no reason was given."}</p>
        </Form>
      </details>
    {/if}
    <details name={group}>
      <summary>Announce</summary>
      <Form label="Show it to everyone" save={() => act("announce", { text }, "The announcement is made.")}>
        <label class="field">Announcement <input bind:value={text} required maxlength="500" /></label>
      </Form>
    </details>
    {#if !isOver || (game.status === "completed" && !game.confirmed)}
      <details name={group}>
        <summary>Reassign a seat</summary>
        <Form label="Give it to the computer" save={() => seat("computer")}>
          <Choice label="Seat" options={seats} bind:value={side} />
          <PersonSearch label="Give it to" pick={seat} />
        </Form>
      </details>
    {/if}
    {#if game.plays > 0 && game.status !== "cancelled"}
      <details name={group}>
        <summary>Roll back</summary>
        <Form label="Roll the game back" save={() => act("roll-back", { play, reason }, "The game is rolled back.")}>
          <label class="field">
            First play to undo, from 1 to {game.plays}
            <input type="number" bind:value={play} min="1" max={game.plays} required />
            <small>It and all after it are played again with fresh dice. A submitted result is withdrawn.</small>
          </label>
          {@render why()}
        </Form>
      </details>
    {/if}
    {#if game.status !== "cancelled"}
      <details name={group}>
        <summary>Void</summary>
        <Form label="Void the game for good" danger save={() => act("void", { reason }, "The game is void.")}>
          <p class="notice warn">It leaves the standings and the statistics, and cannot be resumed. Its log is kept.</p>
          {@render why()}
        </Form>
      </details>
    {/if}
    <details name={group}>
      <summary>Rebuild its rows</summary>
      <Form label="Rebuild from the log" save={() => act("rebuild", {}, "The game's rows are rebuilt.")}>
        <p class="muted small">
          Writes its plays, rolls and statistics to the database again. The game does not change.
        </p>
      </Form>
    </details>
  </div>
</Sheet>

<style>
  details[open] {
    padding-bottom: 16px;
  }
</style>
