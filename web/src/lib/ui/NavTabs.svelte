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

<style>
  /* A shade at the right edge says that there are more tabs. The cover scrolls with them, and hides it at their end. */
  nav {
    background:
      linear-gradient(to left, var(--bg) 24px, transparent) right / 48px 100% no-repeat local,
      linear-gradient(to left, color-mix(in srgb, var(--line-strong) 55%, transparent), transparent) right / 14px 100%
        no-repeat;
  }
</style>
