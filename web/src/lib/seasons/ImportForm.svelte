<!-- @component Which season to make of the files, and what to call it. -->
<script lang="ts">
  import Choice from "#lib/ui/Choice.svelte";
  import type { LeagueImport } from "./league-import.svelte.ts";

  const QUICK_TRIAL_GAMES = 400;
  const CARES = [
    { value: "thorough", label: "Thorough", hint: "Plays 2,400 trial games to tune the cards to the season's totals." },
    {
      value: "quick",
      label: "Quick",
      hint: "Plays 400. The cards can miss the season's totals by a few percent more.",
    },
  ] as const;

  let { job, years, leagues }: { job: LeagueImport; years: number[]; leagues: { id: string; name: string }[] } =
    $props();

  let year = $derived(years.at(-1));
  let typed = $state<{ name?: string; id?: string }>({});
  let care = $state<"thorough" | "quick">("thorough");
  let agreed = $state(false);

  const name = $derived(job.given?.name ?? typed.name ?? (year ? `${year} season` : ""));
  const slug = (text: string) =>
    (
      text
        .normalize("NFD")
        .toLowerCase()
        .replace(/\p{M}/gu, "")
        .match(/[a-z0-9]+/g) ?? []
    )
      .join("-")
      .slice(0, 40);
  const id = $derived(typed.id ?? slug(name));
  const existing = $derived(leagues.find((league) => league.id === id));

  function submit(event: SubmitEvent) {
    event.preventDefault();
    void job.load(id, { year, name: name.trim(), trialGames: care === "quick" ? QUICK_TRIAL_GAMES : undefined });
  }
</script>

<form class="panel" onsubmit={submit} hidden={job.stage !== null}>
  <div class="stack" style:--gap="16px">
    {#if years.length > 0}
      <label class="field">
        Season
        <select bind:value={year}>
          {#each years.toReversed() as each (each)}<option value={each}>{each}</option>{/each}
        </select>
      </label>
    {/if}
    <label class="field">
      League name
      <input
        bind:value={() => name, (value) => (typed.name = value)}
        required
        maxlength="80"
        readonly={job.given !== null}
        placeholder="2023 season"
      />
    </label>
    <label class="field">
      League id
      <input
        bind:value={() => id, (value) => (typed.id = value)}
        required
        maxlength="40"
        pattern="[A-Za-z0-9][\w\-]*"
        autocapitalize="off"
      />
      <small>Letters, digits and hyphens. Its page will be /leagues/{id || "id"}.</small>
    </label>
    {#if !job.given}
      <Choice label="Calibration" bind:value={care} options={CARES} />
    {/if}
    {#if existing}
      <label class="check notice warn">
        <input type="checkbox" bind:checked={agreed} required />
        <span>Replace the rules, teams, players and cards of {existing.name}. Its games stay.</span>
      </label>
    {/if}
    <button class="button primary large">{job.given ? "Load the league" : "Make the cards"}</button>
  </div>
</form>
