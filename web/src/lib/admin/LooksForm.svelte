<script lang="ts">
  import type { AdminLeague } from "@dugout/shared/protocol/admin";
  import Form from "#lib/ui/Form.svelte";
  import { untrack } from "svelte";
  import { changeLeague } from "./leagues.ts";

  let { league }: { league: AdminLeague } = $props();
  const looks = $state(
    untrack(() => ({
      name: league.name,
      color: league.color ?? "#173628",
      second_color: league.second_color ?? "#ffcf5c",
    })),
  );
</script>

<section class="panel stack" aria-labelledby="looks">
  <h2 id="looks">Name and colours</h2>
  <Form label="Save name and colours" done="Saved" save={() => changeLeague(league.id, "", "PATCH", looks)}>
    <label class="field">Name <input bind:value={looks.name} required maxlength="80" /></label>
    <div class="grid" style:--min="8rem">
      <label class="field">Main colour <input type="color" bind:value={looks.color} /></label>
      <label class="field">Second colour <input type="color" bind:value={looks.second_color} /></label>
    </div>
  </Form>
</section>

<style>
  [type="color"] {
    padding: 4px;
  }
</style>
