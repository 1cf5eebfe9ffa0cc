<!-- @component A few options side by side, of which one is chosen. The chosen one's hint shows below. -->
<script lang="ts" generics="Value">
  interface Props {
    label: string;
    options: readonly { value: Value; label: string; hint?: string }[];
    value: Value;
    hideLabel?: boolean;
    onchange?: (value: Value) => void;
  }

  let { label, options, value = $bindable(), hideLabel = false, onchange }: Props = $props();
  const name = $props.id();
  const hint = $derived(options.find((option) => option.value === value)?.hint);

  function choose(chosen: Value) {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<fieldset>
  <legend class:sr-only={hideLabel}>{label}</legend>
  <div>
    {#each options as option (option.label)}
      <label>
        <input type="radio" {name} checked={option.value === value} onchange={() => choose(option.value)} />
        {option.label}
      </label>
    {/each}
  </div>
  {#if hint}<p class="muted">{hint}</p>{/if}
</fieldset>

<style>
  div {
    display: flex;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  label {
    position: relative;
    display: grid;
    flex: 1;
    place-items: center;
    min-width: var(--tap);
    min-height: var(--tap);
    padding: 2px 4px;
    border-radius: var(--radius);
    color: var(--muted);
    font-size: 0.9rem;
    font-weight: 600;
    line-height: 1.15;
    text-align: center;
  }

  label:has(:checked) {
    background: var(--accent-soft);
    color: var(--accent);
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  input {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  p {
    margin-top: 6px;
    font-size: 0.825rem;
  }
</style>
