<script lang="ts">
  import type { AuditEntry, AuditLog } from "@dugout/shared/protocol/admin-records";
  import { chosenLeague, leagueName } from "#lib/admin/leagues.ts";
  import ListHeading from "#lib/admin/ListHeading.svelte";
  import Paged from "#lib/admin/Paged.svelte";
  import When from "#lib/admin/When.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import { inWords } from "#lib/ui/words.ts";
  import { ScrollText } from "lucide";

  let { data } = $props();

  function shown(value: unknown): string {
    if (Array.isArray(value)) return value.map(shown).join(", ") || "none";
    if (typeof value === "boolean") return value ? "yes" : "no";
    return typeof value === "object" && value ? JSON.stringify(value) : `${value ?? "none"}`;
  }

  const detailsOf = ({ target, details }: AuditEntry) =>
    Object.entries({ ...details, ...(target && { id: target }) })
      .map(([key, value]) => `${inWords(key)}: ${shown(value)}`)
      .join(" · ");
</script>

<div class="page">
  <ListHeading title="Audit log" leagues={data.leagues}>Who changed what, newest first.</ListHeading>
  <Paged path="/admin/audit" query={{ league_id: chosenLeague() }} rowsOf={(reply: AuditLog) => reply.entries}>
    {#snippet children(entries)}
      <ul class="panel list">
        {#each entries as entry (entry.id)}
          <li>
            <p class="row spread" style:--gap="0 12px">
              <strong>{inWords(entry.action)}</strong>
              <span class="muted small">
                <span title={entry.user_id}>{entry.user_name}</span>
                {#if entry.league_id}· {leagueName(entry.league_id)}{/if} · <When at={entry.at} />
              </span>
            </p>
            <p class="small">{detailsOf(entry)}</p>
          </li>
        {/each}
      </ul>
    {/snippet}
    {#snippet empty()}
      <Empty title="Nothing yet" icon={ScrollText}>What admins and commissioners change is listed here.</Empty>
    {/snippet}
  </Paged>
</div>

<style>
  li {
    padding: 10px 16px;
    overflow-wrap: anywhere;
  }
</style>
