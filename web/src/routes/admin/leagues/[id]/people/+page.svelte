<script lang="ts">
  import Appointments from "#lib/admin/Appointments.svelte";
  import { changeLeague } from "#lib/admin/leagues.ts";
  import Empty from "#lib/ui/Empty.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { Users } from "lucide";

  let { data } = $props();
  const { league, people } = $derived(data);
  let chosen = $state<string>();
  const team = $derived(people?.teams.find(({ id }) => id === chosen));
</script>

{#if league && people}
  <div class="grid" style:--min="24rem" style:--gap="20px" style:align-items="start">
    <section class="panel stack" aria-labelledby="commissioners">
      <h2 id="commissioners">Commissioners</h2>
      <p class="muted small">They run this league's rules, people, syncs and games.</p>
      <Appointments
        post="commissioner"
        people={people.commissioners}
        most={20}
        save={(all) => changeLeague(league.id, "/commissioners", "PUT", { people: all })}
      />
    </section>

    <section class="panel list" aria-labelledby="managers">
      <h2 id="managers" class="item">Managers</h2>
      {#each people.teams as each (each.id)}
        <button class="item" onclick={() => (chosen = each.id)}>
          <TeamBadge team={each} />
          <span class="what">
            {each.name}
            <span class="muted small">{each.managers.map(({ name }) => name).join(" and ") || "Open to anyone"}</span>
          </span>
          {#if league.service && each.assigned === "by_hand"}<span class="badge">By hand</span>{/if}
        </button>
      {:else}
        <Empty title="No teams yet" icon={Users}>Managers are assigned once the league has teams.</Empty>
      {/each}
    </section>
  </div>

  {#if team}
    <Sheet open title={team.name} onclose={() => (chosen = undefined)}>
      <p class="muted small">
        A team has one or two managers, and with none it is open to anyone.
        {#if league.service}A sync leaves alone those you set here. Remove them all to follow the service again.{/if}
      </p>
      <Appointments
        post="manager"
        people={team.managers}
        most={2}
        save={(all) =>
          changeLeague(league.id, `/teams/${encodeURIComponent(team.id)}/managers`, "PUT", { people: all })}
      />
    </Sheet>
  {/if}
{/if}
