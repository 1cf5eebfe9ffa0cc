<script lang="ts">
  import { inningName } from "@dugout/shared/client/situation";
  import { tallyRolls } from "@dugout/shared/dice/tally";
  import { SIDES } from "@dugout/shared/game/baseball";
  import { rollRecords } from "@dugout/shared/game/log";
  import { participant } from "@dugout/shared/game/setup";
  import { ArrowLeft, Dices } from "lucide";
  import Histogram from "#lib/dice/Histogram.svelte";
  import Proof from "#lib/dice/Proof.svelte";
  import { rollName } from "#lib/game/reading.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Credit from "#lib/ui/Credit.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import Scroller from "#lib/ui/Scroller.svelte";
  import type { PageProps } from "./$types";

  let { data }: PageProps = $props();

  const { setup, events } = $derived(data.log);
  const teams = $derived(`${setup.teams.away.name} at ${setup.teams.home.name}`);
  const whose = $derived([
    { value: "both", label: "Both" },
    ...SIDES.map((side) => ({ value: side, label: setup.teams[side].code })),
  ]);
  let side = $state("both");

  const all = $derived(rollRecords(setup, events));
  const rolls = $derived(all.filter((roll) => side === "both" || roll.side === side));
  const counts = $derived(tallyRolls(rolls));
</script>

<Meta
  title="The dice: {teams}"
  description="What was rolled against what was expected, and the proof that no roll was changed."
/>

<div class="page narrow">
  <header>
    <a class="link small" href="/games/{encodeURIComponent(setup.id)}"><Icon icon={ArrowLeft} size={16} /> The game</a>
    <h1>The dice</h1>
    <p class="muted">{teams}</p>
  </header>

  <Proof {events} />

  {#if all.length === 0}
    <Empty title="No rolls yet" icon={Dices}>Each roll is counted here once the game is under way.</Empty>
  {:else}
    <Choice label="Whose rolls" options={whose} bind:value={side} />
    <p class="muted small">
      Bars and their numbers are what was rolled, and lines what fair dice give on average. One game has too few rolls
      to come out even.
    </p>
    <Histogram
      title="Columns"
      note="1 to 3 read the batter's card, and 4 to 6 the pitcher's."
      counts={counts.columns}
    />
    <Histogram title="Rows" note="Two dice, added up." counts={counts.rows} />
    <Histogram title="The d20" note="Split cells, throws, steals and checks." counts={counts.d20} />

    <h2>Every roll</h2>
    <Scroller label="Every roll">
      <table class="table">
        <thead>
          <tr>
            <th>Play</th><th class="text">Dice</th><th class="text">For</th><th class="text">Player</th><th
              class="text"
            >
              Inning
            </th>
          </tr>
        </thead>
        <tbody>
          {#each rolls as roll (roll.n)}
            <tr>
              <td>{roll.play_number}</td>
              <td class="text num">{roll.dice.join(" · ")}</td>
              <td class="text">
                {rollName(roll)}{#if roll.void}&nbsp;<span class="badge warn">void</span>{/if}
              </td>
              <td class="text">{participant(setup, roll.player).name}</td>
              <td class="text">{inningName(roll)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  {/if}
  <Credit text={setup.credit} />
</div>
