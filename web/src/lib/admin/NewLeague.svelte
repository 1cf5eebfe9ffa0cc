<script lang="ts">
  import type { PresetName } from "@dugout/shared/league/rules";
  import type { AdminLeague } from "@dugout/shared/protocol/admin";
  import { goto, invalidate } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Form from "#lib/ui/Form.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import { Plus } from "lucide";
  import { PRESET_OPTIONS } from "./presets.ts";

  let open = $state(false);
  let name = $state("");
  let id = $state("");
  let preset = $state<PresetName>("standard");

  async function create() {
    const league = await api<AdminLeague>("/admin/leagues", { body: { name, preset, id: id.trim() || undefined } });
    await invalidate("app:admin");
    await goto(`/admin/leagues/${league.id}${preset === "standard" ? "" : "/service"}`);
  }
</script>

<button class="button primary" onclick={() => (open = true)}><Icon icon={Plus} size={18} /> New league</button>

<Sheet bind:open title="New league">
  <Form label="Create the league" save={create}>
    <label class="field">Name <input bind:value={name} required maxlength="80" /></label>
    <Choice label="Rules" options={PRESET_OPTIONS} bind:value={preset} />
    <label class="field">
      Id (optional)
      <input bind:value={id} maxlength="40" autocapitalize="off" />
      <small>Part of the league's address for good. It is made from the name if you leave it.</small>
    </label>
  </Form>
</Sheet>
