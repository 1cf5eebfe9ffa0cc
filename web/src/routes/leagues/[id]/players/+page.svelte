<script lang="ts">
  import PlayerSearch from "#lib/league/PlayerSearch.svelte";
  import Meta from "#lib/ui/Meta.svelte";

  let { data } = $props();
</script>

<Meta title="Players, {data.league.name}" />

<div class="stack" style:max-width="38rem">
  {#key data.league.id}<PlayerSearch league={data.league} />{/key}
</div>
