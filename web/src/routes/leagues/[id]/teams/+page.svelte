<script lang="ts">
  import TeamGrid from "#lib/league/TeamGrid.svelte";
  import Meta from "#lib/ui/Meta.svelte";

  let { data } = $props();
</script>

<Meta title="Teams, {data.league.name}" />

<TeamGrid league={data.league} />
