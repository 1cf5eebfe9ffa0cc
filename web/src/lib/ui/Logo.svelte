<!-- @component Home plate with the pips of a die. -->
<script lang="ts">
  let { size = 24 }: { size?: number } = $props();
</script>

<svg viewBox="0 0 24 24" width={size} height={size} aria-hidden="true">
  <path
    fill="currentColor"
    fill-rule="evenodd"
    d="M4 2h16a2 2 0 0 1 2 2v9.2a2 2 0 0 1-.6 1.4l-8 7.8a2 2 0 0 1-2.8 0l-8-7.8a2 2 0 0 1-.6-1.4V4a2 2 0 0 1 2-2Zm3.2 2.6a1.9 1.9 0 1 0 0 3.8 1.9 1.9 0 0 0 0-3.8ZM12 8.3a1.9 1.9 0 1 0 0 3.8 1.9 1.9 0 0 0 0-3.8ZM16.8 12a1.9 1.9 0 1 0 0 3.8 1.9 1.9 0 0 0 0-3.8Z"
  />
</svg>
