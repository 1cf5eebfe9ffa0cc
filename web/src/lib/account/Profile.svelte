<script lang="ts">
  import type { Account, Me } from "@dugout/shared/protocol/auth";
  import { invalidate } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import DiscordButton from "./DiscordButton.svelte";
  import Form from "#lib/ui/Form.svelte";

  let { me, user, next }: { me: Me; user: Account; next: string } = $props();
  let name = $derived(user.name);

  const rename = () => api("/auth/me", { method: "PATCH", body: { name } }).then(() => invalidate("app:user"));
</script>

<section class="panel stack" aria-labelledby="profile">
  <div class="row spread">
    <h2 id="profile">{user.name}</h2>
    <span class="row">
      {#if user.is_admin}<span class="badge live">Admin</span>{/if}
      <span class="badge" class:good={user.discord_id}>{user.discord_id ? "Signed in with Discord" : "Guest"}</span>
    </span>
  </div>
  {#if !user.discord_id}
    {#if me.discord_sign_in}
      <DiscordButton {next} />
      <p class="muted small">
        You keep your games, can play on any device, and get the teams that your leagues list you for.
      </p>
    {/if}
    <Form label="Change name" save={rename} done="Saved">
      <label class="field">Your name <input bind:value={name} required maxlength="40" autocomplete="nickname" /></label>
    </Form>
  {/if}
  <p class="muted small">A commissioner can find you by your id, <code>{user.id}</code>.</p>
</section>

{#if user.is_admin || me.commissioner_of.length + me.teams.length > 0}
  <ul class="panel list" aria-label="Your teams and leagues">
    {#each me.teams as team (`${team.league_id} ${team.id}`)}
      <li>
        <a class="item row spread" href="/leagues/{team.league_id}/teams/{encodeURIComponent(team.id)}">
          <strong>{team.name}</strong> <span class="muted small">Manager, {team.league_name}</span>
        </a>
      </li>
    {/each}
    {#each me.commissioner_of as league (league.id)}
      <li>
        <a class="item row spread" href="/admin/leagues/{league.id}">
          <strong>{league.name}</strong> <span class="muted small">Commissioner</span>
        </a>
      </li>
    {/each}
    {#if user.is_admin}<li><a class="item" href="/admin"><strong>Admin pages</strong></a></li>{/if}
  </ul>
{/if}
