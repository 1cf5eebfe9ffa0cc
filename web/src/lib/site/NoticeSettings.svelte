<!-- @component How a signed-in manager hears that it is his turn, and installing the app. -->
<script lang="ts">
  import type { NoticeSettings } from "@dugout/shared/protocol/notices";
  import { api } from "#lib/api.ts";
  import Icon from "#lib/ui/Icon.svelte";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { Download } from "lucide";
  import { onMount } from "svelte";
  import { install, installation } from "./install.svelte.ts";
  import { pushObstacle, turnPushOff, turnPushOn } from "./push.ts";

  let settings = $state<NoticeSettings>();
  let obstacle = $state<string | null>(null);
  const task = new Task();

  async function change(next: () => Promise<NoticeSettings>) {
    await task.run(async () => (settings = await next()));
    obstacle = settings?.push_key ? pushObstacle() : "This server is not set up to send notifications.";
  }

  /** A box shows what the server has, so one whose change failed goes back. */
  async function toggle(box: HTMLInputElement, setting: "push" | "discord") {
    const on = box.checked;
    if (setting === "discord") await change(() => api("/notices", { method: "PATCH", body: { discord: on } }));
    else await change(() => (on ? turnPushOn(settings?.push_key ?? "") : turnPushOff()));
    box.checked = !!settings?.[setting];
  }

  const load = () => change(() => api("/notices"));
  onMount(() => void load());
</script>

<section class="panel stack" aria-labelledby="notices">
  <h2 id="notices">Your turn</h2>
  <p class="muted small">Dugout tells you once a turn, and only while you are away from the game.</p>
  {#if settings}
    <div>
      <label class="check">
        <input
          type="checkbox"
          checked={settings.push}
          disabled={!!obstacle && !settings.push}
          onchange={(event) => toggle(event.currentTarget, "push")}
        />
        Notify this device
      </label>
      {#if obstacle}<p class="why muted small">{obstacle}</p>{/if}
      {#if settings.discord !== null}
        <label class="check">
          <input
            type="checkbox"
            checked={settings.discord}
            onchange={(event) => toggle(event.currentTarget, "discord")}
          />
          Mention me in my league's Discord channel
        </label>
      {/if}
    </div>
  {:else if !task.problem}
    <Loading />
  {/if}
  <Problem message={task.problem} retry={settings ? undefined : load} />
  {#if installation.offer}
    <button class="button" onclick={install}><Icon icon={Download} size={18} /> Install Dugout on this device</button>
  {/if}
</section>

<style>
  section {
    --gap: 6px;
  }

  .why {
    padding-left: 30px;
  }
</style>
