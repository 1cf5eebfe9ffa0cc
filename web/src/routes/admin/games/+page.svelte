<script lang="ts">
  import type { Status } from "@dugout/shared/game/state";
  import type { GameList, GameSummary } from "@dugout/shared/protocol/games";
  import { invalidate } from "$app/navigation";
  import { page } from "$app/state";
  import GameActions from "#lib/admin/GameActions.svelte";
  import { chosenLeague, leagueName } from "#lib/admin/leagues.ts";
  import ListHeading from "#lib/admin/ListHeading.svelte";
  import Paged from "#lib/admin/Paged.svelte";
  import When from "#lib/admin/When.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Scroller from "#lib/ui/Scroller.svelte";
  import { Dices } from "lucide";

  const STATUSES: { status: Status; label: string; tone: string }[] = [
    { status: "pending", label: "Pending", tone: "" },
    { status: "active", label: "Active", tone: "live" },
    { status: "paused", label: "Paused", tone: "warn" },
    { status: "completed", label: "Completed", tone: "good" },
    { status: "cancelled", label: "Cancelled", tone: "" },
  ];

  let { data } = $props();
  let list = $state<Paged<GameList, GameSummary>>();
  let chosen = $state.raw<GameSummary>();
  let news = $state("");

  const only = $derived(STATUSES.find(({ status }) => status === page.url.searchParams.get("status")));
  const leagues = $derived(data.leagues.filter(({ id }) => !chosenLeague() || id === chosenLeague()));
  const countOf = (league: string, status: Status) =>
    data.counts.find((row) => row.league_id === league && row.status === status)?.games ?? 0;

  async function done(what: string) {
    await Promise.all([list?.refresh(), invalidate("app:admin")]);
    [chosen, news] = [undefined, what];
  }
</script>

<div class="page">
  <ListHeading title="Games" leagues={data.leagues}>
    Choose a game to pause it, reassign a seat, roll it back or void it.
  </ListHeading>

  <Scroller label="Games by league and status">
    <table class="table pinned">
      <thead>
        <tr>
          <th>League</th>{#each STATUSES as { label } (label)}<th>{label}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each leagues as { id, name } (id)}
          <tr>
            <th scope="row" class="wrap">{name}</th>
            {#each STATUSES as { status } (status)}
              {@const count = countOf(id, status)}
              <td class="muted">
                {#if count}<a href="?league={id}&status={status}" aria-label="{count} {status} in {name}">
                    {count}
                  </a>{:else}0{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>

  <section class="stack" aria-labelledby="listed">
    <div class="row spread">
      <h2 id="listed">{only?.label ?? "Newest"}</h2>
      <span role="status">
        {#if news}<span class="badge good">{news}</span>{/if}
      </span>
      {#if only}<a class="link" href="?league={chosenLeague()}">Any status</a>{/if}
    </div>
    <Paged
      bind:this={list}
      path="/admin/games"
      query={{ league_id: chosenLeague(), status: only?.status }}
      rowsOf={(reply: GameList) => reply.games}
    >
      {#snippet children(games)}
        <div class="panel list">
          {#each games as game (game.id)}
            {@const { away, home } = game}
            {@const words = STATUSES.find(({ status }) => status === game.status)}
            <button class="item" onclick={() => ([chosen, news] = [game, ""])}>
              <span class="what">
                <strong class="num">{away.name} {away.score}, {home.name} {home.score}</strong>
                <span class="muted small">
                  {away.manager ?? "Open seat"} at {home.manager ?? "an open seat"} · {leagueName(game.league_id)}
                  {#if game.visibility === "private"}· private{/if} · <When at={game.updated_at} />
                </span>
              </span>
              <span class="badge {words?.tone}">{words?.label}</span>
            </button>
          {/each}
        </div>
      {/snippet}
      {#snippet empty()}<Empty title="No games" icon={Dices}>
          Games are listed here as managers start them.
        </Empty>{/snippet}
    </Paged>
  </section>
</div>

{#if chosen}<GameActions game={chosen} {done} onclose={() => (chosen = undefined)} />{/if}

<style>
  td a {
    justify-content: end;
  }
</style>
