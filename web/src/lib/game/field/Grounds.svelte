<!-- @component The grass, dirt and chalk, in the coordinates of ballpark.ts. -->
<script lang="ts">
  const uid = $props.id();
  const FAIR = "M50 83 1 26.7C12 -3 88 -3 99 26.7Z";
</script>

<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
  <clipPath id="{uid}-fair"><path d={FAIR} /></clipPath>
  <rect class="foul" width="100" height="100" />
  <path class="stands" d="M0 0h100v27C88 -6 12 -6 0 27Z" />
  <path class="track" d="M0 27C11 -6 89 -6 100 27L50 60Z" />
  <path class="grass" d={FAIR} />
  <g class="mown" clip-path="url(#{uid}-fair)">
    {#each [0, 1, 2, 3] as stripe (stripe)}
      <path d="M{50 - stripe * 14} {83 - stripe * 16}l70 -80 -7 -8 -70 80Z" />
      <path d="M{50 + stripe * 14} {83 - stripe * 16}l-70 -80 7 -8 70 80Z" />
    {/each}
  </g>
  <path class="wall" d="M0 27C11 -6 89 -6 100 27" />
  <path class="dirt" d="M50 86.5 20.5 52.5C27 21 73 21 79.5 52.5Z" />
  <path class="grass" d="M50 79.5 33.5 60.5 50 43.5 66.5 60.5Z" />
  <ellipse class="dirt" cx="50" cy="84" rx="8.5" ry="8" />
  <ellipse class="dirt" cx="50" cy="61" rx="4.2" ry="4.2" />
  <path class="chalk" d="M47 79.6 0.5 26.2M53 79.6 99.5 26.2" />
  <g class="bags">
    <path d="M71 57.7l2 2.3-2 2.3-2-2.3ZM50 36.7l2 2.3-2 2.3-2-2.3ZM29 57.7l2 2.3-2 2.3-2-2.3Z" />
    <path d="M48.5 81h3v2L50 84.7 48.5 83Z" />
  </g>
</svg>

<style>
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  .foul {
    fill: color-mix(in srgb, var(--grass) 84%, #06200f);
  }

  .stands {
    fill: var(--board);
  }

  .grass {
    fill: var(--grass);
  }

  .mown {
    fill: #ffffff0b;
  }

  .dirt,
  .track {
    fill: var(--dirt);
  }

  .wall,
  .chalk {
    fill: none;
    stroke: var(--chalk);
    stroke-width: 1.5;
    vector-effect: non-scaling-stroke;
  }

  .wall {
    stroke: var(--bulb);
    stroke-width: 2;
  }

  .bags {
    fill: var(--chalk);
  }
</style>
