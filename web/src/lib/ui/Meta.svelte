<!-- @component The page's title, and the preview that a chat app shows for its link. -->
<script lang="ts">
  import { page } from "$app/state";

  interface Props {
    title?: string;
    description?: string;
    /** A picture of 1200 by 630, in place of the app's icon. */
    image?: { path: string; alt: string };
  }

  let { title, description = "Dice-and-cards baseball, live or over days.", image }: Props = $props();
</script>

<svelte:head>
  <title>{title ? `${title} · Dugout` : "Dugout"}</title>
  <meta name="description" content={description} />
  <meta property="og:site_name" content="Dugout" />
  <meta property="og:title" content={title ?? "Dugout"} />
  <meta property="og:description" content={description} />
  <meta property="og:image" content="{page.url.origin}{image?.path ?? '/icons/icon-192.png'}" />
  {#if image}
    <meta property="og:image:alt" content={image.alt} />
    <meta property="og:image:width" content="1200" />
    <meta property="og:image:height" content="630" />
    <meta name="twitter:card" content="summary_large_image" />
  {/if}
</svelte:head>
