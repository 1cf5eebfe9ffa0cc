<script lang="ts">
  import { PRESETS, type Rules } from "@dugout/shared/league/rules";
  import type { AdminLeague } from "@dugout/shared/protocol/admin";
  import Choice from "#lib/ui/Choice.svelte";
  import Form from "#lib/ui/Form.svelte";
  import { untrack } from "svelte";
  import { changeLeague } from "./leagues.ts";
  import { PRESET_OPTIONS } from "./presets.ts";

  const SWITCHES = [
    ["dh", "Designated hitter"],
    ["extra_inning_runner", "A runner on second in extra innings"],
    ["fatigue", "Pitchers tire"],
    ["ballparks", "Ballpark effects"],
    ["injuries", "Injuries during games"],
    ["extended_strategy", "Shifts, outfield depth and batters' approaches"],
    ["cardsets", "Games list their legal cardsets"],
  ] as const;

  const RESOLUTIONS: [Rules["resolutions"], string][] = [
    [["auto", "manual"], "Either, usually automatic"],
    [["manual", "auto"], "Either, usually manual"],
    [["auto"], "Automatic: Dugout reads the cards"],
    [["manual"], "Manual: the managers read them"],
  ];

  const X_CHECKS: { value: Rules["x_checks"]; label: string; hint: string }[] = [
    { value: "automatic", label: "Automatic", hint: "The chart's result stands." },
    { value: "confirmed", label: "Confirmed", hint: "The defence confirms the chart's result, or overrides it." },
    { value: "assisted", label: "Assisted", hint: "The defence is shown the chart's rows, and picks." },
  ];

  let { league }: { league: AdminLeague } = $props();
  let rules = $state(untrack(() => ({ ...league.rules })));

  const preset = $derived(
    PRESET_OPTIONS.find(({ value }) =>
      Object.entries(PRESETS[value]).every(([key, setting]) => `${setting}` === `${rules[key as keyof Rules]}`),
    )?.value,
  );
  const resolutionsNamed = (key: string) => RESOLUTIONS.find(([ways]) => `${ways}` === key)?.[0] ?? rules.resolutions;
</script>

<section class="panel stack" aria-labelledby="rules">
  <h2 id="rules">Rules</h2>
  <p class="muted small">A game keeps the rules and charts that it was created with.</p>
  <Form label="Save the rules" done="Saved" save={() => changeLeague(league.id, "", "PATCH", { rules })}>
    <Choice
      label="Preset"
      options={PRESET_OPTIONS}
      bind:value={() => preset, (name) => name && (rules = { ...PRESETS[name] })}
    />
    <label class="field">
      Games are
      <select bind:value={() => `${rules.resolutions}`, (key) => (rules.resolutions = resolutionsNamed(key))}>
        {#each RESOLUTIONS as [ways, label] (label)}<option value={ways.join()}>{label}</option>{/each}
      </select>
    </label>
    <div class="grid" style:--min="8rem" style:align-items="end">
      <label class="field">Innings <input type="number" min="1" max="9" required bind:value={rules.innings} /></label>
      <label class="field">
        Active roster <input type="number" min="9" max="60" required bind:value={rules.active_roster} />
      </label>
      <label class="field">
        Batters a pitcher must face <input type="number" min="0" max="3" required bind:value={rules.pitcher_minimum} />
      </label>
    </div>
    <Choice label="X-checks" options={X_CHECKS} bind:value={rules.x_checks} />
    <div>
      {#each SWITCHES as [key, label] (key)}
        <label class="check"><input type="checkbox" bind:checked={rules[key]} /> {label}</label>
      {/each}
    </div>
  </Form>
</section>
