<script lang="ts">
  import type { Credential, DeviceLink } from "@dugout/shared/protocol/auth";
  import { invalidate } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Icon from "#lib/ui/Icon.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import ShareLink from "#lib/ui/ShareLink.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { MonitorSmartphone } from "lucide";
  import CredentialList from "./CredentialList.svelte";

  let { signIns }: { signIns: Credential[] } = $props();
  let link = $state<DeviceLink>();
  const task = new Task();

  const makeLink = () => task.run(async () => (link = await api<DeviceLink>("/auth/device-link", { method: "POST" })));
  const revoke = (id: string) =>
    task.run(async () => {
      await api(`/auth/credentials/${id}`, { method: "DELETE" });
      if (id === "others") link = undefined;
      await invalidate("app:user");
    });
</script>

<section class="panel stack" aria-labelledby="devices">
  <h2 id="devices">Devices</h2>
  <CredentialList credentials={signIns} {revoke} />
  {#if link}
    <ShareLink label="Open this on your other device" url={link.url} />
    <p class="notice warn">
      It works once, for 15 minutes. Whoever opens it plays as you, so send it only to yourself.
    </p>
  {/if}
  <Problem message={task.problem} />
  <div class="row">
    <button class="button" disabled={task.busy} onclick={makeLink}>
      <Icon icon={MonitorSmartphone} size={18} />
      {link ? "Make a new link" : "Play on another device"}
    </button>
    {#if signIns.length > 2}
      <button class="button danger" disabled={task.busy} onclick={() => revoke("others")}>Revoke all others</button>
    {/if}
  </div>
</section>
