<!-- @component Narrows a page to one club, through `?team=`. -->
<script lang="ts">
  import type { LeagueHome } from "@dugout/shared/protocol/season";
  import { goto } from "$app/navigation";
  import { page } from "$app/state";

  let { league }: { league: LeagueHome } = $props();

  const show = (team: string) =>
    goto(`${page.url.pathname}${team && `?${new URLSearchParams({ team })}`}`, { replace: true, reset: false });
</script>

<select
  aria-label="Team"
  value={page.url.searchParams.get("team") ?? ""}
  onchange={({ currentTarget }) => show(currentTarget.value)}
>
  <option value="">All teams</option>
  {#each league.teams as { id, name } (id)}<option value={id}>{name}</option>{/each}
</select>
