<script lang="ts">
  import { page } from "$app/state";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { Lock } from "lucide";

  let { data, children } = $props();
</script>

<Meta title="Office, {data.league.name}" />

{#if data.league.viewer.commissioner}
  <div class="stack" style:max-width="44rem">{@render children()}</div>
{:else}
  <Empty title="The office is for this league's commissioners" icon={Lock}>
    If you are one, <a href="/account?next={encodeURIComponent(page.url.pathname)}">sign in</a>.
  </Empty>
{/if}
