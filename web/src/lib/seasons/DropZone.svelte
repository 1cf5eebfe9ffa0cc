<!-- @component Takes files or a folder, dropped or chosen. -->
<script lang="ts">
  import Icon from "#lib/ui/Icon.svelte";
  import { FolderUp } from "lucide";
  import { chosenFiles, type Dropped, droppedFiles } from "./dropped-files.ts";

  let { take, disabled }: { take: (files: Promise<Dropped[]>) => void; disabled: boolean } = $props();
  let hovering = $state(false);

  function drop(event: DragEvent) {
    event.preventDefault();
    hovering = false;
    if (event.dataTransfer?.files.length && !disabled) take(droppedFiles(event.dataTransfer));
  }

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    if (input.files?.length) take(Promise.resolve(chosenFiles(input.files)));
    // Or choosing the same file again, once it has been mended, would do nothing.
    input.value = "";
  }
</script>

<!-- A drop that just misses the zone would otherwise replace the page with the file. -->
<svelte:window
  ondragover={(event) => {
    event.preventDefault();
    hovering = true;
  }}
  ondragleave={() => (hovering = false)}
  ondrop={drop}
/>

<label class:hovering class:disabled>
  <Icon icon={FolderUp} size={30} />
  <strong>Drop the files here, or choose them</strong>
  <span class="muted small">CSV files, their folder or zip, or a league file</span>
  <input type="file" multiple accept=".csv,.tsv,.txt,.xlsx,.zip,.json" {disabled} onchange={choose} />
</label>

<style>
  label {
    position: relative;
    display: grid;
    justify-items: center;
    gap: 4px;
    padding: 28px 16px;
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    text-align: center;
  }

  label:is(.hovering, :hover, :focus-within):not(.disabled) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  input {
    position: absolute;
    inset: 0;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>
