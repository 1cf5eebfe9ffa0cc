<script lang="ts">
  import Meta from "#lib/ui/Meta.svelte";
</script>

<Meta />
<div class="page"><h1>Dugout</h1></div>
