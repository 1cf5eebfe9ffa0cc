<script lang="ts">
  import type { Person } from "@dugout/shared/protocol/admin-people";
  import { invalidate } from "$app/navigation";
  import PersonName from "#lib/admin/PersonName.svelte";
  import PersonSearch from "#lib/admin/PersonSearch.svelte";
  import { api } from "#lib/api.ts";
  import Confirm from "#lib/ui/Confirm.svelte";
  import Meta from "#lib/ui/Meta.svelte";

  let { data } = $props();
  let chosen = $state<Person>();
  let revoked = $state<string>();

  async function setAdmin({ id }: Person, is_admin: boolean) {
    chosen = await api<Person>(`/admin/users/${id}`, { method: "PATCH", body: { is_admin } });
    await invalidate("app:user");
  }

  async function revoke({ id }: Person) {
    await api(`/admin/users/${id}/credentials`, { method: "DELETE" });
    revoked = id;
    await invalidate("app:user");
  }
</script>

<Meta title="People" />

<div class="page">
  <header>
    <h1>People</h1>
    <p class="muted">
      Make someone an admin, or sign him out. Managers and commissioners are set in each <a href="/admin">
        league's settings
      </a>.
    </p>
  </header>
  <div class="grid" style:--min="24rem" style:--gap="20px" style:align-items="start">
    <section class="panel stack">
      <PersonSearch label="Find someone" knownOnly pick={async (_, person) => (chosen = person)} />
      {#if chosen}
        {@const person = chosen}
        <PersonName {person} />
        <div class="row">
          <Confirm
            label={person.is_admin ? "Remove as admin" : "Make an admin"}
            act={() => setAdmin(person, !person.is_admin)}
          >
            An admin runs every league, sets their services, and can make and remove other admins.
          </Confirm>
          <Confirm label="Sign out everywhere" act={() => revoke(person)}>
            All of {person.name}'s sign-ins and API tokens stop working.
            {person.discord_id ? "A new Discord sign-in will work." : "A guest has no way back to his games."}
          </Confirm>
          <span role="status">
            {#if revoked === person.id}<span class="badge good">Signed out</span>{/if}
          </span>
        </div>
      {/if}
    </section>

    <section class="panel list" aria-labelledby="admins">
      <h2 id="admins" class="item">Admins</h2>
      {#each data.admins as person (person.id)}
        <button class="item" onclick={() => (chosen = person)}><PersonName {person} /></button>
      {/each}
      <p class="item muted small">Whoever gives the server's admin token is an admin too, in that browser.</p>
    </section>
  </div>
</div>
