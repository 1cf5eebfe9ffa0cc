<!-- @component One key of a pad. `hint` is what to type for it, and shows only where there is a keyboard. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from "svelte/elements";

  let { label, hint, tone, ...rest }: { label: string; hint?: string; tone?: string } & HTMLButtonAttributes = $props();
</script>

<button class="button key {tone}" type="button" data-hint={hint} {...rest}>{label}</button>

<style>
  .key {
    flex-direction: column;
    gap: 0;
    padding: 0 2px;
    font-size: 0.82rem;
    font-variant-numeric: tabular-nums;
    line-height: 1.1;
    outline-offset: -2px;
  }

  .hit {
    background: var(--accent-soft);
  }

  .homer {
    background: var(--clay-soft);
  }

  .chance {
    background: var(--warn-soft);
  }

  .key[aria-pressed="true"],
  .typed {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }

  @media (pointer: fine) {
    [data-hint]::after {
      content: attr(data-hint) / "";
      font: 400 0.68rem / 1.2 var(--mono);
    }
  }
</style>
