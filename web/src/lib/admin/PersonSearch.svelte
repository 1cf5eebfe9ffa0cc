<!-- @component Finds people as you type. A Discord id that nobody has yet is offered too. -->
<script lang="ts">
  import type { Appointee, People, Person } from "@dugout/shared/protocol/admin-people";
  import { api, messageOf } from "#lib/api.ts";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import PersonName from "./PersonName.svelte";

  const TYPING_PAUSE = 200;

  interface Props {
    label: string;
    pick: (appointee: Appointee, person?: Person) => Promise<unknown>;
    /** Offer only those who have an account. */
    knownOnly?: boolean;
  }

  let { label, pick, knownOnly = false }: Props = $props();
  let typed = $state("");
  let found = $state.raw<{ q: string; people: Person[] }>();
  let problem = $state<string | null>(null);
  const task = new Task();

  const q = $derived(typed.trim());
  const people = $derived(found?.q === q ? found.people : undefined);
  const isNewDiscordId = $derived(
    !knownOnly && /^[1-9]\d{14,19}$/.test(q) && people?.every((each) => each.discord_id !== q),
  );

  $effect(() => {
    if (!q) return;
    const asked = q;
    const timer = setTimeout(async () => {
      try {
        const reply = await api<People>("/admin/users", { query: { q: asked } });
        if (asked === q) [found, problem] = [{ q: asked, ...reply }, null];
      } catch (failure) {
        problem = messageOf(failure);
      }
    }, TYPING_PAUSE);
    return () => clearTimeout(timer);
  });

  const choose = (appointee: Appointee, person?: Person) =>
    task.run(() => pick(appointee, person).then(() => (typed = "")));
</script>

<label class="field">
  {label}
  <input type="search" bind:value={typed} maxlength="80" placeholder="Name, user id or Discord id" autocomplete="off" />
</label>
<Problem message={task.problem ?? problem} />
{#if people?.length || isNewDiscordId}
  <ul class="panel list" aria-label="People found">
    {#if isNewDiscordId}
      <li>
        <button class="item" type="button" disabled={task.busy} onclick={() => choose({ discord_id: q })}>
          Discord id {q}, who has not signed in yet
        </button>
      </li>
    {/if}
    {#each people ?? [] as person (person.id)}
      <li>
        <button class="item" type="button" disabled={task.busy} onclick={() => choose({ user_id: person.id }, person)}>
          <PersonName {person} />
        </button>
      </li>
    {/each}
  </ul>
{:else if people}
  <p class="muted small" role="status">Nobody by that name has signed in.</p>
{/if}
