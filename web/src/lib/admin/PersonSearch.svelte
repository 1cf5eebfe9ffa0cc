<!-- @component Finds people as you type. A Discord id that nobody has yet is offered too. -->
<script lang="ts">
  import type { Appointee, People, Person } from "@dugout/shared/protocol/admin-people";
  import { api } from "#lib/api.ts";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { Search } from "#lib/ui/search.svelte.ts";
  import PersonName from "./PersonName.svelte";

  interface Props {
    label: string;
    pick: (appointee: Appointee, person?: Person) => Promise<unknown>;
    /** Offer only those who have an account. */
    knownOnly?: boolean;
  }

  let { label, pick, knownOnly = false }: Props = $props();
  const search = new Search(
    1,
    async (q, signal) => (await api<People>("/admin/users", { query: { q, limit: 20 }, signal })).people,
  );
  const task = new Task();

  const { query: q, current: people } = $derived(search);
  const isNewDiscordId = $derived(
    !knownOnly && /^[1-9]\d{14,19}$/.test(q) && people?.every((each) => each.discord_id !== q),
  );

  const choose = (appointee: Appointee, person?: Person) =>
    task.run(() => pick(appointee, person).then(() => (search.typed = "")));
</script>

<label class="field">
  {label}
  <!-- Enter would submit the form around it, whose button does something else. -->
  <input
    type="search"
    onkeydown={(event) => event.key === "Enter" && event.preventDefault()}
    bind:value={search.typed}
    maxlength="80"
    placeholder="Name, user id or Discord id"
    autocomplete="off"
  />
</label>
<Problem message={task.problem ?? search.problem} />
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
