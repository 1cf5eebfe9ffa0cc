<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import { formatDate } from "@dugout/shared/league/calendar";
  import type { InjuryOffer, SavedInjury } from "@dugout/shared/protocol/injuries";
  import { refreshAll } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Injuries from "#lib/league/Injuries.svelte";
  import InjuryNotice from "#lib/league/InjuryNotice.svelte";
  import InjurySheet from "#lib/league/InjurySheet.svelte";
  import { clubOf, keepsRecords, leaguePath } from "#lib/league/league.ts";
  import TeamFilter from "#lib/league/TeamFilter.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { HeartPulse } from "lucide";

  let { data } = $props();
  const { league, injuries, offers } = $derived(data);
  let sheet = $state.raw<{ offer?: InjuryOffer }>();
  let recorded = $state.raw<SavedInjury>();
  const task = new Task();

  const dismiss = ({ game_id, player_id }: InjuryOffer) =>
    task.run(async () => {
      await api(leaguePath(league.id, "injury-offers", game_id, player_id), { method: "DELETE" });
      await refreshAll();
    });
</script>

<Meta title="Injuries, {league.name}" />

<div class="stack" style:max-width="38rem">
  <div class="grid" style:grid-template-columns="minmax(0, 1fr) auto">
    <TeamFilter {league} />
    <button class="button primary" type="button" onclick={() => (sheet = {})}>Roll or record</button>
  </div>
  {#if injuries.some(({ id }) => id === recorded?.injury.id)}<InjuryNotice saved={recorded} />{/if}

  {#if offers.length}
    <h2>Rolled in a game, not yet recorded</h2>
    <Problem message={task.problem} />
    <ul class="stack">
      {#each offers as offer (`${offer.game_id} ${offer.player_id}`)}
        <li class="panel stack">
          <p>
            <TeamBadge team={clubOf(league, offer.team_id)} />
            <b>{offer.player_name}</b> was hurt for {counted(offer.games, "game")} in
            <a href="/games/{offer.game_id}">{offer.hurt ? formatDate(offer.hurt) : "an exhibition"}</a>.
          </p>
          {#if keepsRecords(league, [offer.team_id])}
            <div class="row">
              <button class="button primary" type="button" onclick={() => (sheet = { offer })}>Record</button>
              <button class="button" type="button" disabled={task.busy} onclick={() => dismiss(offer)}>Dismiss</button>
            </div>
          {/if}
        </li>
      {/each}
    </ul>
  {/if}

  <h2>Injury report</h2>
  <Injuries {league} {injuries} />
  {#if injuries.length === 0}<Empty title="Nobody is hurt" icon={HeartPulse} />{/if}
</div>

{#if sheet}
  <InjurySheet
    {league}
    offer={sheet.offer}
    playerId={sheet.offer?.player_id}
    onclose={(saved) => ([sheet, recorded] = [undefined, saved])}
  />
{/if}
