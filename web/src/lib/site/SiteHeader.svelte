<script lang="ts">
  import { page } from "$app/state";
  import Icon from "#lib/ui/Icon.svelte";
  import Logo from "#lib/ui/Logo.svelte";
  import { CircleUserRound } from "lucide";

  const SECTIONS = [
    { href: "/leagues", label: "Leagues" },
    { href: "/guide", label: "Guide" },
  ];
  const here = (href: string) => (page.url.pathname.startsWith(href) ? "page" : undefined);
</script>

<header>
  <nav aria-label="Site">
    <a class="brand" href="/"><Logo size={22} /> Dugout</a>
    {#each SECTIONS as { href, label } (href)}
      <a {href} aria-current={here(href)}>{label}</a>
    {/each}
    <a
      href="/account"
      aria-current={here("/account")}
      aria-label={page.data.user ? `Account of ${page.data.user.name}` : "Sign in"}
    >
      <Icon icon={CircleUserRound} />
      <span class="truncate">{page.data.user?.name ?? "Sign in"}</span>
    </a>
  </nav>
</header>

<style>
  header {
    --focus: var(--bulb);
    padding-top: env(safe-area-inset-top);
    background: var(--board);
  }

  nav {
    display: flex;
    max-width: 68rem;
    margin-inline: auto;
    padding-inline: 6px;
  }

  a {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 7px;
    min-width: var(--tap);
    height: 50px;
    padding-inline: 10px;
    color: var(--on-board-muted);
    font-size: 0.925rem;
    font-weight: 550;
    text-decoration: none;
    outline-offset: -4px;
  }

  a:hover,
  a[aria-current] {
    color: var(--on-board);
  }

  a[aria-current] {
    box-shadow: inset 0 -3px var(--bulb);
  }

  .brand {
    margin-right: auto;
    color: var(--on-board);
    font: 800 1.25rem var(--display);
  }

  span {
    max-width: 12rem;
  }

  @media (max-width: 520px) {
    span {
      display: none;
    }
  }
</style>
