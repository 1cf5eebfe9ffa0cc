<!-- @component One man on the field: a portrait or, for a fielder, a dot, with a caption. -->
<script lang="ts">
  import type { Participant } from "@dugout/shared/game/setup";
  import type { Attachment } from "svelte/attachments";
  import Portrait from "../Portrait.svelte";
  import type { Spot } from "./ballpark.ts";

  interface Props {
    player: Participant;
    spot: Spot;
    caption?: string;
    look?: "portrait" | "dot" | "runner";
    /** The caption goes above him, clear of a runner on the base below. */
    above?: boolean;
    held?: boolean;
    /** He has scored or is out, and shows only while he runs. */
    gone?: boolean;
    motion?: Attachment;
  }

  let { player, spot, caption, look = "portrait", above = false, held = false, gone = false, motion }: Props = $props();
</script>

<div
  class="token {look}"
  class:gone
  class:above
  class:held
  style:left="{spot[0]}%"
  style:top="{spot[1]}%"
  {@attach motion}
>
  {#if look === "dot"}<i></i>{:else}<Portrait {player} />{/if}
  {#if caption}<span data-caption={caption}></span>{/if}
</div>

<style>
  .token {
    position: absolute;
    translate: -50% -50%;
  }

  .dot {
    transition:
      left calc(var(--motion, 1) * 400ms),
      top calc(var(--motion, 1) * 400ms);
  }

  .gone {
    opacity: 0;
  }

  i {
    display: block;
    width: 1.1em;
    height: 1.1em;
    border: 1.5px solid #fffdf8;
    border-radius: 50%;
    background: var(--team);
    box-shadow: 0 1px 2px #0006;
  }

  span::before {
    content: attr(data-caption);
    position: absolute;
    top: 100%;
    left: 50%;
    max-width: 8.5em;
    padding: 0 0.4em;
    overflow: hidden;
    border-radius: 0.4em;
    color: #fff;
    font-weight: 600;
    line-height: 1.35;
    text-overflow: ellipsis;
    text-shadow: 0 1px 2px #000b;
    white-space: nowrap;
    translate: -50% 0;
  }

  .above span::before {
    top: auto;
    bottom: 100%;
  }

  .held::after {
    content: "held";
    position: absolute;
    top: -0.7em;
    left: 50%;
    padding: 0 0.35em;
    border-radius: 0.4em;
    background: var(--bulb);
    color: #1e2621;
    font-size: 0.85em;
    font-weight: 700;
    line-height: 1.25;
    translate: -50% 0;
  }

  .runner span::before {
    margin-top: -0.2em;
    background: #fffdf8;
    color: #1e2621;
    box-shadow: 0 1px 2px #0006;
    text-shadow: none;
  }
</style>
