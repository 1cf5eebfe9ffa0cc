<script lang="ts">
  import { onBaseRate } from "@dugout/shared/cards/on-base";
  import { type Hand, otherSide, type Side } from "@dugout/shared/game/baseball";
  import { rolesToFill } from "@dugout/shared/game/club";
  import { checkLineup } from "@dugout/shared/game/lineup";
  import { isHitter, throwingHand } from "@dugout/shared/game/ratings";
  import { type Participant, participant } from "@dugout/shared/game/setup";
  import type { LineupEntry } from "@dugout/shared/game/state";
  import type { SavedLineups } from "@dugout/shared/protocol/saved-lineups";
  import { ChevronDown, ChevronUp } from "lucide";
  import { onMount, untrack } from "svelte";
  import { api } from "#lib/api.ts";
  import Icon from "#lib/ui/Icon.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import BattingOrder from "../bench/BattingOrder.svelte";
  import Candidates from "../bench/Candidates.svelte";
  import Confirm from "../bench/Confirm.svelte";
  import PlayerLine from "../bench/PlayerLine.svelte";
  import { randomId } from "../random-id.ts";
  import type { Table } from "../table.svelte.ts";
  import { draftOf, fromSaved, lineupOf, pitcherBats, starterOf, toSaved, withDh, withoutDh } from "./lineup-draft.ts";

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

  let draft = $state.raw(proposed);
  const { slots, starter } = $derived(draft);
  /** The last DH and his place in the order, to give back if the DH is turned on again. */
  let lastDh: { player: string; index: number } | undefined;
  let choosingStarter = $state(false);
  let saved = $state.raw<SavedLineups>({ L: null, R: null });
  let note = $state("This one is proposed.");
  const saving = new Task();
  const entries = $derived(lineupOf(draft));
  const reserves = () => fit.filter(({ id }) => !slots.some(({ player }) => player === id));

  function load(vs: Hand) {
    const order = saved[vs];
    if (!order) return;
    const keeping = { ...proposed, starter: starterOf(draft) };
    const today = fromSaved(team, order, keeping);
    draft = { ...keeping, slots: today.slots };
    // It may have been saved in a park that has the DH.
    if (!setup.rules.dh) draft = withoutDh(draft);
    note = `This is your lineup against ${vs}HP${today.missing ? `, with ${today.missing} replaced who cannot play today` : ""}.`;
  }

  const save = (vs: Hand) =>
    saving.run(async () => {
      saved = await api<SavedLineups>(`${path}/${vs}`, { method: "PUT", body: { slots: toSaved(team, slots) } });
      note = `Saved as your lineup against ${vs}HP.`;
    });

  function reset() {
    draft = proposed;
    note = "This one is proposed.";
  }

  function toggleDh() {
    const index = slots.findIndex(({ position }) => position === "DH");
    const dh = slots[index];
    if (dh) {
      lastDh = { player: dh.player, index };
      draft = withoutDh(draft);
      return;
    }
    const bat = (player: Participant) => onBaseRate(player, throwingHand(facing ?? {}));
    const hitters = reserves()
      .filter(isHitter)
      .toSorted((one, other) => bat(other) - bat(one));
    const man = hitters.find(({ id }) => id === lastDh?.player) ?? hitters[0];
    draft = withDh(draft, man?.id ?? starterOf(draft), lastDh?.index ?? slots.length - 1);
  }

  onMount(
    () =>
      void saving.run(async () => {
        saved = await api<SavedLineups>(path);
        if (draft === proposed) load(throwingHand(facing ?? {}));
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

<BattingOrder
  {setup}
  bind:slots={() => slots, (edited) => (draft = { ...draft, slots: edited })}
  roles={rolesToFill(!pitcherBats(slots))}
  {reserves}
  {facing}
  reorder
/>

{#if !pitcherBats(slots)}
  <div class="panel list">
    <button class="item" aria-expanded={choosingStarter} onclick={() => (choosingStarter = !choosingStarter)}>
      <span class="sr-only">Starting pitcher:</span><b class="muted" aria-hidden="true">SP</b><PlayerLine
        player={participant(setup, starter)}
        job="pitch"
      />
      <Icon icon={choosingStarter ? ChevronUp : ChevronDown} size={16} />
    </button>
  </div>
  {#if choosingStarter}
    <Candidates
      label="Starting pitcher"
      job="pitch"
      starting
      players={fit}
      picked={starter}
      onpick={(id) => ([draft, choosingStarter] = [{ ...draft, starter: id }, false])}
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
  {#if draft !== proposed}<button class="button" onclick={reset}>Back to proposed</button>{/if}
</div>
<Problem message={saving.problem} />

<Confirm
  label="Hand in the lineup"
  fault={checkLineup(table.game, side, entries)?.message}
  onconfirm={table.ready ? submit : undefined}
/>
