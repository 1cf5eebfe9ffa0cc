<script lang="ts">
  import { GameClient } from "@dugout/shared/client/game-client";
  import { scoreInWords, situationInWords } from "@dugout/shared/client/situation";
  import { onMount } from "svelte";
  import { page } from "$app/state";
  import { connect, type LineState } from "#lib/game/connection.ts";
  import ScoreBug from "#lib/embed/ScoreBug.svelte";
  import Credit from "#lib/ui/Credit.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import ShareLink from "#lib/ui/ShareLink.svelte";
  import type { PageProps } from "./$types";

  let { data }: PageProps = $props();

  let game = $derived(data.sync.game);
  let line = $state<LineState>("connecting");
  let framed = $state(true);
  const code = $derived(
    `<iframe src="${page.url.origin}${page.url.pathname}" width="320" height="88" style="border:0" title="Live score"></iframe>`,
  );

  onMount(() => {
    framed = self !== top || page.url.searchParams.has("bare");
    const client: GameClient = new GameClient(() => (game = client.table?.game ?? game), data.sync);
    return connect(client, game.setup.id, (state) => (line = state)).close;
  });
</script>

<Meta title={scoreInWords(game)} description={situationInWords(game)} />

<main class={framed ? "framed" : "page narrow"}>
  <h1 class:sr-only={framed}>Score bug</h1>
  <ScoreBug {game} stale={line !== "open" && line !== "connecting"} />
  {#if !framed}
    <p>
      It follows the game live. Paste this into a league's site, or give this page's address to a stream's browser
      source with <code>?bare</code> after it.
    </p>
    <ShareLink label="Embed code" url={code} />
    <Credit text={game.setup.credit} />
  {/if}
</main>

<style>
  .framed {
    position: fixed;
    inset: 0;
    display: grid;
  }
</style>
