<script lang="ts">
  import GameTable from "#lib/game/GameTable.svelte";

  let { data } = $props();
</script>

<!-- A rematch is the same route with another game. -->
{#key data.sync.game.setup.id}<GameTable sync={data.sync} />{/key}
