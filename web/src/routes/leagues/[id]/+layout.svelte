<script lang="ts">
  import Banner from "#lib/league/Banner.svelte";
  import { leaguePath } from "#lib/league/league.ts";
  import Credit from "#lib/ui/Credit.svelte";
  import NavTabs from "#lib/ui/NavTabs.svelte";

  let { data, children } = $props();
  const { league } = $derived(data);

  const PAGES = ["Scores", "Schedule", "Standings", "Teams", "Players", "Stats", "Injuries", "Transactions"];
  const links = $derived([
    { href: leaguePath(league.id), label: "Home" },
    ...[...(league.viewer.commissioner ? ["Office"] : []), ...PAGES].map((label) => ({
      href: leaguePath(league.id, label.toLowerCase()),
      label,
    })),
  ]);
</script>

<div class="page">
  <header class="stack" style:--gap="4px">
    <Banner {league} teams={league.teams.length} heading="h1" />
    <NavTabs label="League" {links} />
  </header>
  {@render children()}
  <Credit text={league.credit} />
</div>

<style>
  .page {
    gap: 20px;
    padding-top: 16px;
  }
</style>
