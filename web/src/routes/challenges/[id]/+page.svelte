<script lang="ts">
  import { beforeNavigate, goto } from "$app/navigation";
  import { page } from "$app/state";
  import type { Challenge } from "@dugout/shared/protocol/lobby";
  import { api } from "#lib/api.ts";
  import AcceptForm from "#lib/lobby/AcceptForm.svelte";
  import { headline } from "#lib/lobby/challenge-words.ts";
  import Matchup from "#lib/lobby/Matchup.svelte";
  import { challengePath } from "#lib/lobby/new-game.ts";
  import TeamPicker from "#lib/lobby/TeamPicker.svelte";
  import { termsInWords } from "#lib/lobby/terms.ts";
  import Credit from "#lib/ui/Credit.svelte";
  import Loading from "#lib/ui/Loading.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { poll } from "#lib/ui/poll.ts";
  import Problem from "#lib/ui/Problem.svelte";
  import { relativeTime } from "#lib/ui/relative-time.ts";
  import ShareLink from "#lib/ui/ShareLink.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { signInPath } from "#lib/site/sign-in.svelte.ts";

  const LOOK_EVERY_MS = { quick: 1500, others: 3000 };

  let { data } = $props();
  let challenge = $derived(data.challenge);
  let team_id = $derived(data.proposed);
  let unreachable = $state(false);
  const closing = new Task();

  const { id, kind, role, status } = $derived(challenge);
  const mine = $derived(role === "challenger");
  const starting = $derived(status === "accepted" && !!role);
  const unsettled = $derived(status === "waiting" || starting);
  const host = $derived({ team: challenge.team, manager: mine ? "You" : challenge.challenger.name });
  const taking = $derived(!mine && status === "waiting");
  const guest = $derived({
    team: data.teams.find((team) => team.id === (challenge.opponent_team_id ?? (taking && team_id))),
    manager: taking ? "You" : (challenge.opponent?.name ?? "Anyone"),
  });

  async function look() {
    const asked = id;
    const latest = await (
      kind === "quick" ? api<Challenge>(`/pairings/${id}`, { method: "PUT" }) : api<Challenge>(`/challenges/${id}`)
    ).catch(() => null);
    unreachable = !latest;
    if (!latest || page.params.id !== asked) return;
    challenge = latest;
    if (latest.role && latest.game_id) await goto(challengePath(latest), { replace: true });
  }

  $effect(() => (unsettled ? poll(LOOK_EVERY_MS[kind === "quick" ? kind : "others"], look) : undefined));

  async function accept() {
    return challengePath(await api<Challenge>(`/challenges/${id}/accept`, { body: { team_id: team_id || undefined } }));
  }

  const withdraw = () => api<Challenge>(`/challenges/${id}/close`, { method: "POST" });
  const close = () => closing.run(() => withdraw().then(() => goto("/")));

  // Leaving gives up a place in the queue at once. If this fails, the place lapses in a few seconds anyway.
  beforeNavigate(({ willUnload }) => {
    if (kind === "quick" && status === "waiting" && !closing.busy && !willUnload) withdraw().catch(() => undefined);
  });
</script>

<Meta title={challenge.title ?? headline(challenge)} description="{challenge.team.name}. {termsInWords(challenge)}." />

<div class="page narrow">
  <div class="stack">
    <p class="eyebrow">{challenge.league.name}</p>
    <h1>{challenge.title ?? headline(challenge)}</h1>
    {#if challenge.title}<p class="muted">{headline(challenge)}</p>{/if}
  </div>
  <Matchup
    away={challenge.seat === "away" ? host : guest}
    home={challenge.seat === "home" ? host : guest}
    terms={termsInWords(challenge)}
  />

  <div class="stack">
    {#if data.cardsets.length > 0}<p class="muted small">Legal cardsets: {data.cardsets.join(", ")}</p>{/if}
    {#if starting}
      <Loading label="Starting the game" />
    {:else if status !== "waiting"}
      <p class="notice warn" role="status">{challenge.reason ?? "Another manager took this challenge."}</p>
      <div class="row">
        {#if challenge.game_id}<a class="button" href="/games/{challenge.game_id}">Watch the game</a>{/if}
        <a class="button primary" href="/games/new?with={kind === 'quick' ? kind : 'challenge'}">
          {kind === "quick" ? "Look again" : "Make a new challenge"}
        </a>
      </div>
    {:else if mine}
      <Loading label="Waiting for {challenge.opponent?.name ?? 'an opponent'}" />
      {#if kind === "quick"}
        <p class="muted small">
          Keep this page open to hold your place. Nobody about? <a href="/games/new">Play the computer</a>.
        </p>
      {:else}
        <ShareLink label="Link to this challenge" url={page.url.origin + page.url.pathname} />
        <p class="muted small">
          You can leave: the game will be under My games. The challenge expires {relativeTime(challenge.expires_at)}.
        </p>
      {/if}
      <button class="button" disabled={closing.busy} onclick={close}>
        {kind === "quick" ? "Stop looking" : "Withdraw"}
      </button>
    {:else}
      {#if challenge.opponent_team_id || data.choices.length > 0}
        <AcceptForm action="Accept and play" {accept}>
          {#if !challenge.opponent_team_id}<TeamPicker
              label="Your team"
              teams={data.choices}
              bind:value={team_id}
            />{/if}
        </AcceptForm>
      {:else}
        <p class="notice">
          Every other team in this league has its manager. If one is yours,
          <a href={signInPath()}>sign in</a> to accept.
        </p>
      {/if}
      {#if role}<button class="button" disabled={closing.busy} onclick={close}>Decline</button>{/if}
    {/if}
    <Problem message={closing.problem ?? (unreachable ? "The connection is lost. Trying again…" : null)} />
  </div>
  <Credit text={data.credit} />
</div>

<style>
  .stack:first-child {
    --gap: 4px;
  }
</style>
