<!-- @component Tabs that are pages. The current one is the link that shares the most with the address. -->
<script lang="ts">
  import { page } from "$app/state";

  let { label, links }: { label: string; links: readonly { href: string; label: string }[] } = $props();

  const current = $derived(
    links
      .filter(({ href }) => `${page.url.pathname}/`.startsWith(`${href}/`))
      .toSorted((a, b) => b.href.length - a.href.length)[0],
  );

  function reveal(link: HTMLElement) {
    link.parentElement?.scrollTo({ left: link.offsetLeft - 96 });
  }
</script>

<nav class="tabs" aria-label={label}>
  {#each links as link (link.href)}
    <a href={link.href} aria-current={link === current ? "page" : undefined} {@attach link === current && reveal}>
      {link.label}
    </a>
  {/each}
</nav>
