<script lang="ts">
  import Icon from "#lib/ui/Icon.svelte";
  import { LogIn } from "lucide";

  let { next }: { next: string } = $props();
</script>

<a class="button primary large" data-sveltekit-reload href="/api/v1/auth/discord?next={encodeURIComponent(next)}">
  <Icon icon={LogIn} /> Sign in with Discord
</a>
