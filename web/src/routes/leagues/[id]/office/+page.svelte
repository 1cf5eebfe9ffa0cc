<script lang="ts">
  import { leaguePath } from "#lib/league/league.ts";
  import ScheduleForm from "#lib/league/office/ScheduleForm.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import { ChevronRight, FileSpreadsheet, Settings, Users } from "lucide";

  let { data } = $props();
  const { league } = $derived(data);

  const desks = $derived([
    {
      href: leaguePath(league.id, "office", "rosters"),
      icon: Users,
      name: "Teams and rosters",
      hint: "Load them from a sheet",
    },
    {
      href: leaguePath(league.id, "office", "ratings"),
      icon: FileSpreadsheet,
      name: "Ratings",
      hint: "Import hitters' and pitchers' sheets",
    },
    {
      href: `/admin${leaguePath(league.id)}`,
      icon: Settings,
      name: "Settings",
      hint: "Name, colours, rules, managers and the service",
    },
  ]);
</script>

<ul class="panel list">
  {#each desks.slice(league.service ? 1 : 0) as { href, icon, name, hint } (href)}
    <li>
      <a class="item" {href}>
        <Icon {icon} />
        <span class="what"><b>{name}</b><span class="muted small">{hint}</span></span>
        <Icon icon={ChevronRight} />
      </a>
    </li>
  {/each}
</ul>

<section class="panel stack">
  <h2>Schedule</h2>
  {#if league.service === "sba"}
    <p class="muted">It comes from the league's service, with each sync.</p>
  {:else if league.teams.length < 2}
    <p class="muted">A schedule needs two teams or more.</p>
  {:else}
    <ScheduleForm {league} />
  {/if}
  {#if league.weeks}
    <p class="muted small">
      To have the computer play an overdue game, open its menu on <a href={leaguePath(league.id, "schedule")}>
        the schedule
      </a>.
    </p>
  {/if}
</section>
