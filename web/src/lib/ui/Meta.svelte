<!-- @component The page's title, and the preview that a chat app shows for its link. -->
<script lang="ts">
  import { page } from "$app/state";

  let { title, description = "Dice-and-cards baseball, live or over days." }: { title?: string; description?: string } =
    $props();
</script>

<svelte:head>
  <title>{title ? `${title} · Dugout` : "Dugout"}</title>
  <meta name="description" content={description} />
  <meta property="og:site_name" content="Dugout" />
  <meta property="og:title" content={title ?? "Dugout"} />
  <meta property="og:description" content={description} />
  <meta property="og:image" content="{page.url.origin}/icons/icon-192.png" />
</svelte:head>
