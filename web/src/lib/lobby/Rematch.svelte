<!-- @component For a manager whose game is over: offers a rematch, or takes the other manager's offer. -->
<script lang="ts">
  import { goto } from "$app/navigation";
  import type { Challenge, RematchOffer } from "@dugout/shared/protocol/lobby";
  import { api } from "#lib/api.ts";
  import Icon from "#lib/ui/Icon.svelte";
  import { poll } from "#lib/ui/poll.ts";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { Repeat } from "lucide";

  const LOOK_EVERY_MS = 3000;
  /** After that a rematch is no longer a matter of the moment, and the lobby shows any offer. */
  const LOOK_FOR_MS = 10 * 60_000;

  let { game_id }: { game_id: string } = $props();
  let offer = $state<Challenge | null>(null);
  let taps = 0;
  const task = new Task();
  const waiting = $derived(offer?.status === "waiting" ? offer.role : null);

  async function look() {
    const before = taps;
    const latest = await api<RematchOffer>(`/games/${game_id}/rematch`).catch(() => null);
    if (!latest || task.busy || taps !== before) return;
    const wasOffering = waiting === "challenger";
    offer = latest.challenge;
    if (wasOffering && offer?.game_id) await goto(`/games/${offer.game_id}`);
  }

  $effect(() => {
    look();
    const until = Date.now() + LOOK_FOR_MS;
    return poll(LOOK_EVERY_MS, async () => (Date.now() < until || waiting === "challenger") && look());
  });

  const send = (path: string) =>
    task.run(async () => {
      taps++;
      offer = await api<Challenge>(path, { method: "POST" });
      if (offer.game_id) await goto(`/games/${offer.game_id}`);
    });
</script>

{#if offer?.game_id}
  <a class="button primary" href="/games/{offer.game_id}">Go to the rematch</a>
{:else if waiting === "challenger"}
  <button class="button" disabled={task.busy} onclick={() => send(`/challenges/${offer?.id}/close`)}>
    Withdraw rematch offer
  </button>
{:else}
  <button class="button primary" disabled={task.busy} onclick={() => send(`/games/${game_id}/rematch`)}>
    <Icon icon={Repeat} size={18} />
    {waiting ? "Accept the rematch" : offer?.status === "declined" ? "Declined. Offer again" : "Rematch"}
  </button>
{/if}
<Problem message={task.problem} />
