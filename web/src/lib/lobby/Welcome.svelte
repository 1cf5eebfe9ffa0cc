<!-- @component The top of the home page: what Dugout is, for a stranger, and the ways into a game. -->
<script lang="ts">
  import Icon from "#lib/ui/Icon.svelte";
  import { Dices, Link, Zap } from "lucide";

  let { stranger }: { stranger: boolean } = $props();
</script>

<section class:stranger>
  <svg class="diamond" viewBox="0 0 400 300" aria-hidden="true">
    <path d="M200 280 0 80M200 280 400 80M200 280l-92-92 92-92 92 92ZM73 153a136 136 0 0 1 254 0" />
    <circle cx="200" cy="192" r="13" />
    <path class="bag" d="m200 88 8 8-8 8-8-8ZM292 180l8 8-8 8-8-8ZM108 180l8 8-8 8-8-8Z" />
    <path class="plate" d="M192 268h16v8l-8 8-8-8Z" />
  </svg>
  <div class="inside">
    {#if !stranger}
      <h1 class="sr-only">Lobby</h1>
    {:else}
      <h1>Baseball, by dice and cards</h1>
      <p>Manage a club against a friend or the computer, live or over days. Every roll is in the open. No sign-up.</p>
    {/if}
    <div class="ways">
      <a class="button large first" href="/games/new?with=computer"><Icon icon={Dices} /> Play the computer</a>
      <a class="button" href="/games/new?with=friend"><Icon icon={Link} size={17} /> Invite a friend</a>
      <a class="button" href="/games/new?with=quick"><Icon icon={Zap} size={17} /> Quick pairing</a>
    </div>
  </div>
</section>

<style>
  section {
    --focus: var(--bulb);
    position: relative;
    overflow: hidden;
    border-top: 1px solid var(--board-line);
    background: var(--board);
    color: var(--on-board);
  }

  .inside {
    position: relative;
    display: grid;
    gap: 12px;
    max-width: 68rem;
    margin-inline: auto;
    padding: 16px var(--gutter);
  }

  .stranger .inside {
    padding-block: clamp(28px, 6vw, 64px) clamp(24px, 6vw, 64px);
  }

  h1 {
    max-width: 11em;
    font-size: clamp(2rem, 6vw, 3.2rem);
    line-height: 1.08;
  }

  p {
    max-width: 30rem;
    margin-bottom: 10px;
    color: var(--on-board-muted);
  }

  .ways {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }

  .button {
    padding-inline: 8px;
    border-color: #ffffff47;
    background: var(--board);
    color: var(--on-board);
  }

  .first {
    grid-column: 1 / -1;
    border-color: transparent;
    background: var(--bulb);
    color: #173628;
  }

  .diamond {
    display: none;
  }

  @media (min-width: 720px) {
    .ways {
      display: flex;
    }

    .button {
      padding-inline: 22px;
    }
  }

  @media (min-width: 1000px) {
    .stranger .diamond {
      position: absolute;
      top: -50px;
      right: max(-40px, 50vw - 36rem);
      display: block;
      width: 530px;
      fill: none;
      stroke: #ffffff3d;
      stroke-width: 1.5;
    }

    .bag {
      fill: var(--on-board-muted);
    }

    .plate {
      fill: var(--bulb);
    }
  }
</style>
