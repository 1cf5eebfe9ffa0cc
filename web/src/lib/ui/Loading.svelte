<script lang="ts">
  let { label = "Loading" }: { label?: string } = $props();
</script>

<div class="muted small" role="status">
  <svg viewBox="0 0 24 24" width="22" height="22" aria-hidden="true">
    <circle cx="12" cy="12" r="10" />
    <path d="M5.5 4.5a10 10 0 0 1 0 15M18.5 4.5a10 10 0 0 0 0 15" />
  </svg>
  {label}…
</div>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 10px;
    padding: 20px;
  }

  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    animation: spin 1.2s linear infinite;
  }

  path {
    stroke: var(--clay);
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
</style>
