<!-- @component Those who hold a post. Adding or removing one saves at once. -->
<script lang="ts">
  import type { Appointee, Person } from "@dugout/shared/protocol/admin-people";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import PersonName from "./PersonName.svelte";
  import PersonSearch from "./PersonSearch.svelte";

  interface Props {
    post: string;
    people: Person[];
    most: number;
    save: (people: Appointee[]) => Promise<unknown>;
  }

  let { post, people, most, save }: Props = $props();
  const task = new Task();

  const holders = (except?: Person) => people.filter((each) => each !== except).map(({ id }) => ({ user_id: id }));
</script>

{#if people.length > 0}
  <ul class="stack" style:--gap="8px">
    {#each people as person (person.id)}
      <li class="row">
        <PersonName {person} />
        <button
          class="button danger"
          aria-label="Remove {person.name}"
          disabled={task.busy}
          onclick={() => task.run(() => save(holders(person)))}
        >
          Remove
        </button>
      </li>
    {/each}
  </ul>
{/if}
<Problem message={task.problem} />
{#if people.length < most}<PersonSearch
    label="Add a {post}"
    pick={(appointee) => save([...holders(), appointee])}
  />{/if}
