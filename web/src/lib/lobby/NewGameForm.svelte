<script lang="ts">
  import { goto } from "$app/navigation";
  import { page } from "$app/state";
  import type { LeagueSummary, TeamSummary } from "@dugout/shared/protocol/leagues";
  import type { Cardsets } from "@dugout/shared/protocol/sync";
  import { signInAsGuest } from "#lib/site/guest.ts";
  import NameField from "#lib/site/NameField.svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { untrack } from "svelte";
  import ManagerPicker from "./ManagerPicker.svelte";
  import { carryOut, type Plan, type Way } from "./new-game.ts";
  import TeamPicker from "./TeamPicker.svelte";
  import { LEVELS } from "./terms.ts";
  import TermsFields from "./TermsFields.svelte";

  interface Props extends Cardsets {
    way: Way;
    action: string;
    league: LeagueSummary;
    teams: readonly TeamSummary[];
    /** The teams that he may manage. */
    open: readonly TeamSummary[];
    proposed: Plan;
  }

  let { way, action, league, teams, open, cardsets, proposed }: Props = $props();
  let plan = $state(untrack(() => proposed));
  let name = $state("");
  const task = new Task();

  const rivals = $derived(teams.filter((team) => team.id !== plan.team_id));

  /** Taking the other side's team exchanges the two. */
  function chooseTeam(id: string) {
    if (id === plan.rival_team_id) plan.rival_team_id = plan.team_id;
    plan.team_id = id;
  }

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    task.run(async () => {
      if (!page.data.user) await signInAsGuest(name);
      await goto(await carryOut(way, plan));
    });
  }
</script>

<form class="stack" {onsubmit}>
  {#if !page.data.user}<NameField bind:name />{/if}
  <TeamPicker label="Your team" teams={open} bind:value={() => plan.team_id, chooseTeam} />

  {#if way === "computer" || way === "friend"}
    <TeamPicker label="Their team" teams={rivals} bind:value={plan.rival_team_id} />
  {/if}
  {#if way === "computer"}
    <Choice label="The computer's level" options={LEVELS} bind:value={plan.ai_difficulty} />
  {:else if way === "challenge"}
    <label class="field">
      Title (optional)
      <input bind:value={plan.title} maxlength="80" placeholder="Nine innings over lunch" />
    </label>
    {#if page.data.user}
      <ManagerPicker bind:chosen={plan.opponent} />
    {:else}
      <button class="button" type="button" onclick={() => task.run(() => signInAsGuest(name))}>
        Address it to one manager
      </button>
    {/if}
  {/if}
  {#if way !== "quick"}<TermsFields bind:plan rules={league.rules} {cardsets} />{/if}

  <div class="submit stack">
    <Problem message={task.problem} />
    <button class="button primary large" disabled={task.busy}>{action}</button>
  </div>
</form>

<style>
  form {
    --gap: 16px;
  }

  .submit {
    position: sticky;
    z-index: 2;
    bottom: 0;
    margin-inline: calc(-1 * var(--gutter));
    padding: 10px var(--gutter) max(12px, env(safe-area-inset-bottom));
    background: linear-gradient(transparent, var(--bg) 10px);
  }
</style>
