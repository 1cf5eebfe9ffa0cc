<!-- @component Takes a CSV or xlsx file, chosen or dropped on it, and offers the sheets of a workbook. -->
<script lang="ts">
  import Icon from "#lib/ui/Icon.svelte";
  import Loading from "#lib/ui/Loading.svelte";
  import { FileSpreadsheet } from "lucide";
  import type { Upload } from "./upload.svelte.ts";

  let {
    upload,
  }: { upload: Pick<Upload<{ sheet: string | null; sheets: string[] }>, "open" | "file" | "tabs" | "read" | "task"> } =
    $props();

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const [file] = input.files ?? [];
    if (file) upload.open(file);
    // A mended file has the same name, and must still count as a change.
    input.value = "";
  }
</script>

<label class="panel item">
  <Icon icon={FileSpreadsheet} size={28} />
  <span class="stack" style:--gap="0">
    <b class="truncate">{upload.file?.name ?? "Choose a sheet"}</b>
    <span class="muted small">
      {upload.file ? "Choose another" : "CSV or xlsx. You see a preview before anything is saved."}
    </span>
  </span>
  <input type="file" accept=".csv,.tsv,.txt,.xlsx" disabled={upload.task.busy} onchange={choose} />
</label>

{#if upload.tabs.length > 1}
  <label class="field">
    Sheet of the workbook
    <select
      value={upload.read?.sheet.sheet}
      disabled={upload.task.busy}
      onchange={({ currentTarget }) => upload.file && upload.open(upload.file, currentTarget.value)}
    >
      {#each upload.tabs as name, index (index)}<option>{name}</option>{/each}
    </select>
  </label>
{/if}
{#if upload.task.busy && !upload.read}<Loading label="Reading" />{/if}

<style>
  .item {
    position: relative;
    padding: 16px;
    border-style: dashed;
    border-color: var(--line-strong);
  }

  .item:is(:hover, :focus-within) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  /* It covers the panel, so a file that is dropped there is the input's own. */
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    cursor: pointer;
    opacity: 0;
  }
</style>
