<!-- @component A modal: a sheet from the bottom of a phone, a dialog on a desktop. Its content exists only while it is open. -->
<script lang="ts">
  import { X } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";

  interface Props {
    open: boolean;
    title: string;
    wide?: boolean;
    onclose?: () => void;
    children: Snippet;
    /** Stays under the thumb while the content scrolls. */
    footer?: Snippet;
  }

  let { open = $bindable(), title, wide = false, onclose, children, footer }: Props = $props();
  const heading = $props.id();

  function close() {
    open = false;
    onclose?.();
  }

  function modal(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    const closeOnBackdrop = (event: Event) => event.target === dialog && dialog.close();
    dialog.addEventListener("click", closeOnBackdrop);
    dialog.showModal();
    // A dialog that is removed, and not closed, leaves the focus nowhere.
    return () => opener instanceof HTMLElement && opener.focus({ preventScroll: true });
  }
</script>

{#if open}
  <dialog class:wide aria-labelledby={heading} onclose={close} {@attach modal}>
    <header>
      <h2 id={heading}>{title}</h2>
      <button class="button icon" type="button" aria-label="Close" onclick={close}><Icon icon={X} /></button>
    </header>
    <div class="content stack">{@render children()}</div>
    {#if footer}<footer>{@render footer()}</footer>{/if}
  </dialog>
{/if}

<style>
  dialog {
    width: 100%;
    max-width: none;
    max-height: 92dvh;
    margin: auto 0 0;
    padding: 0 0 env(safe-area-inset-bottom);
    border: 0;
    border-radius: 18px 18px 0 0;
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow-high);
    animation: rise 180ms ease-out;
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  dialog::backdrop {
    background: #0a120e99;
  }

  :global(html:has(dialog:modal)) {
    overflow: hidden;
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 8px 6px 0 16px;
  }

  .content {
    padding: 6px 16px 16px;
    overflow-y: auto;
    overscroll-behavior: contain;
  }

  footer {
    display: flex;
    gap: 8px;
    padding: 12px 16px;
    border-top: 1px solid var(--line);
  }

  @media (min-width: 600px) {
    dialog {
      width: 30rem;
      margin: auto;
      border-radius: var(--radius-large);
    }

    .wide {
      width: min(48rem, 94vw);
    }
  }

  @keyframes rise {
    from {
      translate: 0 24px;
      opacity: 0;
    }
  }
</style>
