<!-- @component The game's other pages, and its exports. -->
<script lang="ts">
  import type { Game } from "@dugout/shared/game/state";
  import { ChartLine, Dices, Download, Rewind, Table2 } from "lucide";
  import Icon from "#lib/ui/Icon.svelte";

  let { game }: { game: Game } = $props();

  const { id } = $derived(game.setup);
  const pages = $derived([
    ...(game.status === "completed" ? [{ path: "review", label: "Review", icon: ChartLine }] : []),
    { path: "box", label: "Box score", icon: Table2 },
    { path: "replay", label: "Replay", icon: Rewind },
    { path: "dice", label: "Dice", icon: Dices },
  ]);
  const EXPORTS = { log: "Log", csv: "CSV", retrosheet: "Retrosheet" };
</script>

<nav aria-label="More of this game">
  <div>
    {#each pages as { path, label, icon } (path)}
      <a class="button tile" href="/games/{id}/{path}"><Icon {icon} size={18} />{label}</a>
    {/each}
  </div>
  <div>
    {#each Object.entries(EXPORTS) as [format, label] (format)}
      <a class="button quiet" href="/api/v1/games/{id}/export?format={format}" download aria-label="Export: {label}">
        <Icon icon={Download} size={15} />{label}
      </a>
    {/each}
  </div>
</nav>

<style>
  div {
    display: flex;
    justify-content: center;
    gap: 5px;
  }

  a {
    gap: 5px;
    font-size: 0.8rem;
  }

  .tile {
    flex: 1;
    flex-direction: column;
    gap: 2px;
    padding: 5px 0;
  }
</style>
