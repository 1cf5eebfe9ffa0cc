<script lang="ts">
  import { applyAll } from "@dugout/shared/game/apply";
  import { newGame } from "@dugout/shared/game/state";
  import type { GameLog } from "@dugout/shared/protocol/games";
  import { boxScore } from "@dugout/shared/scoring/box-score";
  import { ordinal } from "@dugout/shared/scoring/names";
  import { api } from "#lib/api.ts";
  import BoxScore from "#lib/scoring/BoxScore.svelte";
  import CorrectScoring from "#lib/scoring/CorrectScoring.svelte";
  import PlayByPlay from "#lib/scoring/PlayByPlay.svelte";
  import Credit from "#lib/ui/Credit.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import Tabs from "#lib/ui/Tabs.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { seatOf } from "#lib/site/seat.ts";
  import { poll } from "#lib/ui/poll.ts";
  import { ArrowLeft, Download } from "lucide";
  import type { PageProps } from "./$types";

  let { data }: PageProps = $props();

  const REFRESH_MS = 20_000;
  const EXPORTS = { csv: "Plays as CSV", retrosheet: "Retrosheet file", log: "Full log" };
  const TABS = [
    { id: "box", label: "Box score" },
    { id: "plays", label: "Play-by-play" },
  ];

  let selected = $state("box");
  let log = $derived(data.log);
  const { setup, events } = $derived(log);
  const game = $derived(applyAll(newGame(setup), events));
  const path = $derived(`/games/${encodeURIComponent(setup.id)}`);
  const seat = $derived(seatOf(data.user, game.managers) ?? null);
  const isLive = $derived(game.status !== "completed" && game.status !== "cancelled");

  const title = $derived.by(() => {
    const { away, home } = setup.teams;
    if (game.status === "pending") return `${away.name} at ${home.name}`;
    const scores = [`${away.name} ${game.score.away}`, `${home.name} ${game.score.home}`];
    return (game.winner === "home" ? scores.toReversed() : scores).join(", ");
  });

  const status = $derived.by(() => {
    const now = `${game.half === "top" ? "Top" : "Bottom"} of the ${ordinal(game.inning)}`;
    if (game.status === "completed" && game.reason) return `Resigned in the ${ordinal(game.inning)}`;
    const final = game.inning > setup.rules.innings ? `Final, ${game.inning} innings` : "Final";
    return {
      pending: "Not started",
      active: now,
      paused: `Paused · ${now}`,
      completed: final,
      cancelled: "Called off",
    }[game.status];
  });

  const refreshing = new Task();
  const refresh = async () => (log = await api<GameLog>(`${path}/log`));

  $effect(() => (isLive ? poll(REFRESH_MS, () => refreshing.run(refresh)) : undefined));
</script>

<Meta {title} description="{status}. The box score and play-by-play." />

<div class="page">
  <header>
    <a class="link small" href={path}><Icon icon={ArrowLeft} size={16} /> The game</a>
    <h1>{title}</h1>
    <p class="muted">{status}</p>
  </header>
  <Problem message={refreshing.problem} retry={() => refreshing.run(refresh)} />

  <div class="stack">
    <Tabs label="Scorebook" tabs={TABS} bind:selected>
      {#if selected === "box"}
        <BoxScore {setup} log={events} />
      {:else}
        <div class="plays stack"><PlayByPlay {setup} log={events} /></div>
      {/if}
    </Tabs>
  </div>

  <div class="row">
    {#if game.winner && game.plays > 0 && (seat || data.user?.is_admin)}
      <CorrectScoring {setup} box={boxScore(setup, events)} winner={game.winner} {seat} oncorrected={refresh} />
    {/if}
    {#each Object.entries(EXPORTS) as [format, label] (format)}
      <a class="button quiet" href="/api/v1{path}/export?format={format}" download>
        <Icon icon={Download} size={18} />
        {label}
      </a>
    {/each}
  </div>
  <Credit text={setup.credit} />
</div>

<style>
  .page {
    gap: 16px;
    max-width: 60rem;
    padding-top: 8px;
  }

  .plays {
    --gap: 20px;
    max-width: 42rem;
  }
</style>
