<!-- @component The settings that most games leave alone, folded under a line that says what they are. -->
<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import type { Rules } from "@dugout/shared/league/rules";
  import type { Cardsets } from "@dugout/shared/protocol/sync";
  import Choice from "#lib/ui/Choice.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import { ChevronDown } from "lucide";
  import CardsetPicker from "./CardsetPicker.svelte";
  import ClockField from "./ClockField.svelte";
  import type { Plan } from "./new-game.ts";
  import { MODES, RESOLUTIONS, SEATS, termsInWords, VISIBILITIES } from "./terms.ts";

  let { plan = $bindable(), rules, cardsets }: { plan: Plan; rules: Rules } & Cardsets = $props();
  const resolutions = $derived(RESOLUTIONS.filter(({ value }) => rules.resolutions.includes(value)));

  function dropBarredCardsets() {
    if (plan.game_mode !== "ranked") return;
    plan.cardsets = plan.cardsets.filter((id) => cardsets.some((set) => set.id === id && set.ranked_legal));
  }
</script>

<details class="panel flush">
  <summary class="item">
    <span>
      Settings
      <span class="muted small">
        {plan.seat === "home" ? "Home" : "Away"} · {termsInWords(plan)}{plan.cardsets.length > 0
          ? ` · ${counted(plan.cardsets.length, "cardset")}`
          : ""}
      </span>
    </span>
    <Icon icon={ChevronDown} />
  </summary>
  <div class="stack">
    <Choice label="Your side" options={SEATS} bind:value={plan.seat} />
    <Choice label="Reading the cards" options={resolutions} bind:value={plan.resolution} />
    <Choice label="Kind of game" options={MODES} bind:value={plan.game_mode} onchange={dropBarredCardsets} />
    <Choice label="Spectators" options={VISIBILITIES} bind:value={plan.visibility} />
    <ClockField bind:minutes={plan.clock_minutes} />
    {#if cardsets.length > 0}<CardsetPicker
        {cardsets}
        ranked={plan.game_mode === "ranked"}
        bind:chosen={plan.cardsets}
      />{/if}
  </div>
</details>

<style>
  summary {
    justify-content: space-between;
    list-style: none;
  }

  summary::-webkit-details-marker {
    display: none;
  }

  summary .muted {
    display: block;
    font-weight: 400;
  }

  [open] summary :global(svg) {
    rotate: 180deg;
  }

  .stack {
    --gap: 16px;
    padding: 8px 16px 16px;
  }
</style>
