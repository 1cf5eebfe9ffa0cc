<script lang="ts">
  import { chosenLeague } from "#lib/admin/leagues.ts";
  import ListHeading from "#lib/admin/ListHeading.svelte";
  import RunList from "#lib/admin/RunList.svelte";

  let { data } = $props();
</script>

<div class="page">
  <ListHeading title="Sync runs" leagues={data.leagues}>What each run read, changed and could not use.</ListHeading>
  <RunList league_id={chosenLeague()} />
</div>
