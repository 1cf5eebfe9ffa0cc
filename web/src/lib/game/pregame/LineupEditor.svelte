<script lang="ts">
  import { type Hand, otherSide, type Side } from "@dugout/shared/game/baseball";
  import { rolesToFill } from "@dugout/shared/game/club";
  import { checkLineup } from "@dugout/shared/game/lineup";
  import { throwingHand } from "@dugout/shared/game/ratings";
  import { participant } from "@dugout/shared/game/setup";
  import type { LineupEntry } from "@dugout/shared/game/state";
  import type { SavedLineups } from "@dugout/shared/protocol/saved-lineups";
  import { onMount, untrack } from "svelte";
  import { api } from "#lib/api.ts";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import BattingOrder from "../bench/BattingOrder.svelte";
  import Candidates from "../bench/Candidates.svelte";
  import Confirm from "../bench/Confirm.svelte";
  import PlayerLine from "../bench/PlayerLine.svelte";
  import { randomId } from "../random-id.ts";
  import type { Table } from "../table.svelte.ts";
  import { draftOf, fromSaved, lineupOf, pitcherBats, toSaved } from "./lineup-draft.ts";

  let { table, side, lineup }: { table: Table; side: Side; lineup: readonly LineupEntry[] } = $props();

  const HANDS = ["L", "R"] as const;
  const { setup, team, opposing, proposed } = untrack(() => {
    const { setup } = table.game;
    return {
      setup,
      team: setup.teams[side],
      opposing: setup.teams[otherSide(side)].starter,
      proposed: draftOf(lineup),
    };
  });
  const facing = opposing ? participant(setup, opposing) : null;
  const fit = team.players.filter(({ unavailable }) => !unavailable);
  const path = `/leagues/${encodeURIComponent(setup.league_id)}/teams/${encodeURIComponent(team.id)}/saved-lineups`;

  let slots = $state.raw(proposed.slots);
  let starter = $state(proposed.starter);
  let choosingStarter = $state(false);
  let saved = $state.raw<SavedLineups>({ L: null, R: null });
  let note = $state("This one is proposed.");
  const saving = new Task();
  const entries = $derived(lineupOf({ slots, starter }));
  const reserves = () => fit.filter(({ id }) => !slots.some(({ player }) => player === id));

  function load(vs: Hand) {
    const order = saved[vs];
    if (!order) return;
    const today = fromSaved(team, order, { ...proposed, starter });
    slots = today.slots;
    note = `This is your lineup against ${vs}HP${today.missing ? `, with ${today.missing} replaced who cannot play today` : ""}.`;
  }

  const save = (vs: Hand) =>
    saving.run(async () => {
      saved = await api<SavedLineups>(`${path}/${vs}`, { method: "PUT", body: { slots: toSaved(team, slots) } });
      note = `Saved as your lineup against ${vs}HP.`;
    });

  function reset() {
    ({ slots, starter } = proposed);
    note = "This one is proposed.";
  }

  /** With a DH, the DH's slot goes to the starter; without, the starter's goes to a bat from the bench. */
  function toggleDh() {
    const spare = proposed.slots.find(({ player }) => !slots.some((slot) => slot.player === player))?.player;
    const bat = spare ?? reserves()[0]?.id ?? starter;
    slots = slots.map((slot) => {
      if (slot.position === "DH") return { player: starter, position: "P" };
      if (slot.position === "P") starter = slot.player;
      return slot.position === "P" ? { player: bat, position: "DH" } : slot;
    });
  }

  onMount(
    () =>
      void saving.run(async () => {
        saved = await api<SavedLineups>(path);
        if (slots === proposed.slots) load(throwingHand(facing ?? {}));
      }),
  );

  // The nonce is drawn only now, after the room has committed to its seed, so neither can choose the dice.
  const submit = () => table.answer({ type: "submit_lineup", lineup: entries, nonce: randomId() });
</script>

<div>
  <h2>{team.name} lineup</h2>
  <p class="muted small">
    {#if facing}Against {facing.name}, {throwingHand(facing)}HP.{/if}
    <span role="status">{note}</span> Drag or tap the numbers to reorder, and a name to replace him.
  </p>
</div>

<BattingOrder {setup} bind:slots roles={rolesToFill(!pitcherBats(slots))} {reserves} {facing} reorder />

{#if !pitcherBats(slots)}
  <div class="panel list">
    <button class="item" aria-expanded={choosingStarter} onclick={() => (choosingStarter = !choosingStarter)}>
      <b class="muted">SP</b><PlayerLine player={participant(setup, starter)} job="pitch" />
    </button>
  </div>
  {#if choosingStarter}
    <Candidates
      label="Starting pitcher"
      job="pitch"
      players={fit}
      picked={starter}
      onpick={(id) => ([starter, choosingStarter] = [id, false])}
    />
  {/if}
{/if}
{#if setup.rules.dh}
  <label class="check">
    <input type="checkbox" checked={!pitcherBats(slots)} onchange={toggleDh} /> Use a designated hitter
  </label>
{/if}

<div class="grid" style="--min: 9rem; --gap: 6px">
  {#each HANDS as vs (vs)}<button class="button" disabled={saving.busy} onclick={() => save(vs)}>
      Save against {vs}HP
    </button>{/each}
  {#each HANDS as vs (vs)}
    {#if saved[vs]}<button class="button" onclick={() => load(vs)}>Load against {vs}HP</button>{/if}
  {/each}
  {#if slots !== proposed.slots}<button class="button" onclick={reset}>Back to proposed</button>{/if}
</div>
<Problem message={saving.problem} />

<Confirm
  label="Hand in the lineup"
  fault={checkLineup(table.game, side, entries)?.message}
  onconfirm={table.ready ? submit : undefined}
/>
