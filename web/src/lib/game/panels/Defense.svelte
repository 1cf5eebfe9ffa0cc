<script lang="ts">
  import { formatSteal } from "@dugout/shared/cards/steal";
  import { baseName, fieldingSide, occupied, runnerOn } from "@dugout/shared/game/baseball";
  import { rated } from "@dugout/shared/game/ratings";
  import { untrack } from "svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  const INFIELD = [
    { value: "normal", label: "Back", hint: "The best chance of an out or a double play." },
    { value: "corners_in", label: "Corners in", hint: "First and third come in, against a bunt." },
    { value: "infield_in", label: "Infield in", hint: "Cuts off the run at home, and lets more balls through." },
  ] as const;
  const OUTFIELD = [
    { value: "in", label: "Shallow", hint: "Takes away singles, and gives up doubles." },
    { value: "normal", label: "Normal", hint: "No gain and no price." },
    { value: "back", label: "Deep", hint: "Takes away extra bases, and gives up bloop singles." },
  ] as const;
  const SHIFT = "A shift to his pull side turns singles into outs, and weak grounders into singles.";
  const ALIGNMENTS = [
    { value: "shifted_left", label: "Left", hint: SHIFT },
    { value: "normal", label: "Straight up", hint: SHIFT },
    { value: "shifted_right", label: "Right", hint: SHIFT },
    { value: "extreme_shift", label: "Full pull", hint: SHIFT },
  ] as const;

  const { game, prompt } = untrack(() => ({ game: table.game, prompt: table.prompt }));
  const { defense } = game.clubs[fieldingSide(game)];
  const usual = prompt?.suggested?.type === "submit_defensive_decision" ? prompt.suggested : null;
  const draft = $state({ ...defense, hold_runners: [...(usual?.hold_runners ?? defense.hold_runners)] });

  function set(event: SubmitEvent) {
    event.preventDefault();
    void table.finish({ type: "submit_defensive_decision", ...$state.snapshot(draft) }, prompt?.id);
  }
</script>

<form class="stack" onsubmit={set}>
  <Choice label="Infield" options={INFIELD} bind:value={draft.infield_depth} />
  {#if occupied(game.bases).length}
    <fieldset>
      <legend>Runners</legend>
      {#each occupied(game.bases) as base (base)}
        {@const { name, steal } = rated(game, runnerOn(game.bases, base) ?? "")}
        <label class="check">
          <input type="checkbox" value={base} bind:group={draft.hold_runners} />
          <span>
            Hold {name} at {baseName(base)} <span class="steal muted small num">{steal && formatSteal(steal)}</span>
          </span>
        </label>
      {/each}
    </fieldset>
  {/if}
  {#if game.setup.rules.extended_strategy}
    <Choice label="Outfield" options={OUTFIELD} bind:value={draft.outfield_depth} />
    <Choice label="Shift" options={ALIGNMENTS} bind:value={draft.alignment} />
  {/if}
  <button class="button primary large">Set and pitch</button>
  <button class="button" type="button" onclick={() => table.finish({ type: "intentional_walk" }, prompt?.id)}>
    Walk the batter
  </button>
</form>

<style>
  .steal {
    white-space: nowrap;
  }
</style>
