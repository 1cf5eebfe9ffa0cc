<script lang="ts">
  import type { AdminLeague } from "@dugout/shared/protocol/admin";
  import type { ServiceKind } from "@dugout/shared/protocol/sync";
  import Choice from "#lib/ui/Choice.svelte";
  import Confirm from "#lib/ui/Confirm.svelte";
  import Form from "#lib/ui/Form.svelte";
  import { untrack } from "svelte";
  import { changeLeague } from "./leagues.ts";
  import { SERVICE_NAMES } from "./run-words.ts";

  const KINDS: { value: ServiceKind; label: string; hint: string }[] = [
    {
      value: "sba",
      label: SERVICE_NAMES.sba,
      hint: "Teams, players, schedule, transactions and injuries. Results go back.",
    },
    { value: "pd", label: SERVICE_NAMES.pd, hint: "Teams, cards, cardsets, ratings and positions." },
  ];
  const USUAL_HOURS = { sba: 1, pd: 24 };

  let { league, is_admin }: { league: AdminLeague; is_admin: boolean } = $props();
  const { service } = $derived(league);
  const settings = $state(
    untrack(() => {
      const kind: ServiceKind = league.rules.cardsets ? "pd" : "sba";
      return { kind, url: "", sync_every_hours: USUAL_HOURS[kind], ...service };
    }),
  );
  let token = $state("");

  const intervals = $derived([...new Set([1, 6, 24, 168, service?.sync_every_hours ?? 1]), null]);
  const every = (hours: number | null) =>
    hours === null
      ? "Only when asked"
      : ({ 1: "Every hour", 24: "Every day", 168: "Every week" }[hours] ?? `Every ${hours} hours`);

  async function save() {
    await changeLeague(league.id, "/service", "PUT", { ...settings, token: token.trim() || undefined });
    token = "";
  }
</script>

<section class="panel stack" aria-labelledby="service">
  <h2 id="service">League service</h2>
  {#if is_admin}
    <Form label={service ? "Save the service" : "Connect"} done="Saved" {save}>
      <Choice
        label="Kind"
        options={KINDS}
        bind:value={settings.kind}
        onchange={(kind) => (settings.sync_every_hours = USUAL_HOURS[kind])}
      />
      <label class="field">
        Address <input type="url" bind:value={settings.url} required placeholder="https://" autocapitalize="off" />
      </label>
      <label class="field">
        Token
        <input type="password" bind:value={token} required={!service} autocomplete="off" />
        {#if service}<small>One is stored, and is never shown. Leave this empty to keep it.</small>{/if}
      </label>
      <label class="field">
        Sync
        <select bind:value={settings.sync_every_hours}>
          {#each intervals as hours (hours)}<option value={hours}>{every(hours)}</option>{/each}
        </select>
      </label>
      {#snippet others()}
        {#if service}
          <Confirm label="Disconnect" act={() => changeLeague(league.id, "/service", "DELETE")}>
            The token is deleted, and results are no longer submitted. Teams, players and the schedule stay as they are.
          </Confirm>
        {/if}
      {/snippet}
    </Form>
  {:else if service}
    <p>{SERVICE_NAMES[service.kind]} at <code>{service.url}</code></p>
    <p class="muted small">Synced: {every(service.sync_every_hours).toLowerCase()}. An admin can change this.</p>
  {:else}
    <p class="muted">This league has no service. An admin can connect one.</p>
  {/if}
</section>
