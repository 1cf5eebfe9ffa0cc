<!-- @component The link that fills a game's open seat. `code` is the `invite_code` of the seated manager's sync. -->
<script lang="ts">
  import { page } from "$app/state";
  import ShareLink from "#lib/ui/ShareLink.svelte";

  let { game_id, code }: { game_id: string; code: string } = $props();
</script>

<ShareLink label="Invite link" url="{page.url.origin}/games/{game_id}/join?code={encodeURIComponent(code)}" />
