<script lang="ts">
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { signInPath } from "#lib/site/sign-in.svelte.ts";
  import { Lock } from "lucide";

  let { data, children } = $props();
</script>

<Meta title="Office, {data.league.name}" />

{#if data.league.viewer.commissioner}
  <div class="stack" style:max-width="44rem">{@render children()}</div>
{:else}
  <Empty title="The office is for this league's commissioners" icon={Lock}>
    If you are one, <a href={signInPath()}>sign in</a>.
  </Empty>
{/if}
