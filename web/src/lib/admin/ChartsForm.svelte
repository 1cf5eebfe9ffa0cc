<script lang="ts">
  import type { AdminLeague } from "@dugout/shared/protocol/admin";
  import { readJsonText } from "@dugout/shared/scoring/json-text";
  import { messageOf } from "#lib/api.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Form from "#lib/ui/Form.svelte";
  import { untrack } from "svelte";
  import { changeLeague } from "./leagues.ts";

  const OPTIONS: { value: AdminLeague["charts"]; label: string; hint: string }[] = [
    { value: "standard", label: "Standard", hint: "The tables that the SBA league publishes." },
    { value: "alternate", label: "Alternate", hint: "A second set that the leagues have drafted." },
    { value: "uploaded", label: "Our own", hint: "Each table in your file replaces the standard one. The rest stay." },
  ];

  let { league }: { league: AdminLeague } = $props();
  let choice = $state(untrack(() => league.charts));
  let files = $state<FileList>();

  /** A download from this page has its tables under `charts`. */
  async function tablesIn(file: File): Promise<unknown> {
    const text = readJsonText(new Uint8Array(await file.arrayBuffer()));
    try {
      const json = JSON.parse(text);
      return json?.charts ?? json;
    } catch (cause) {
      throw new Error(`${file.name} is not JSON: ${messageOf(cause)}`, { cause });
    }
  }

  async function save() {
    const file = choice === "uploaded" ? files?.[0] : undefined;
    await changeLeague(league.id, "/charts", "PUT", { charts: file ? await tablesIn(file) : choice });
  }
</script>

<section class="panel stack" aria-labelledby="charts">
  <h2 id="charts">Charts</h2>
  <Form label="Save the charts" done="Saved" {save}>
    <Choice label="Charts" hideLabel options={OPTIONS} bind:value={choice} />
    {#if choice === "uploaded"}
      <label class="field">
        A JSON file of tables <input type="file" accept=".json,application/json" required bind:files />
      </label>
    {/if}
    {#snippet others()}
      <a class="button quiet" href="/api/v1/admin/leagues/{league.id}/charts" download="{league.id}-charts.json">
        Download those in use
      </a>
    {/snippet}
  </Form>
</section>
