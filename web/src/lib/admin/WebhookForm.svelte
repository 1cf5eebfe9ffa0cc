<script lang="ts">
  import type { AdminLeague } from "@dugout/shared/protocol/admin";
  import Confirm from "#lib/ui/Confirm.svelte";
  import Form from "#lib/ui/Form.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { changeLeague } from "./leagues.ts";

  let { league }: { league: AdminLeague } = $props();
  let url = $state("");
  let tested = $state(false);
  const task = new Task();

  const save = () => changeLeague(league.id, "/webhook", "PUT", { url }).then(() => ([url, tested] = ["", false]));

  function test() {
    tested = false;
    task.run(() => changeLeague(league.id, "/webhook/test", "POST").then(() => (tested = true)));
  }
</script>

<section class="panel stack" aria-labelledby="discord">
  <div class="row spread">
    <h2 id="discord">Discord channel</h2>
    {#if league.webhook === "set"}<span class="badge good">Connected</span>{/if}
  </div>
  <p class="muted small">
    Final scores with three key plays are posted there, and “your turn” for a manager who is away.
  </p>
  {#if league.webhook === "gone"}
    <p class="notice bad">
      Discord says that this webhook no longer exists, so nothing is being posted. Set a new one.
    </p>
  {/if}
  <Form label={league.webhook === "none" ? "Set the webhook" : "Replace the webhook"} done="Saved" {save}>
    <label class="field">
      Webhook URL
      <input type="password" bind:value={url} required autocomplete="off" />
      <small>In Discord: Edit Channel, Integrations, Webhooks, Copy Webhook URL. It is never shown again.</small>
    </label>
  </Form>
  {#if league.webhook !== "none"}
    <Problem message={task.problem} />
    <div class="row">
      <button class="button" disabled={task.busy} onclick={test}>Post a test</button>
      <Confirm label="Remove" act={() => changeLeague(league.id, "/webhook", "DELETE")}>
        Nothing more will be posted to the channel.
      </Confirm>
      <span role="status">
        {#if tested}<span class="badge good">Posted</span>{/if}
      </span>
    </div>
  {/if}
</section>
