import { inProgress } from "@dugout/shared/client/situation";
import { preferences } from "./preferences.svelte.ts";
import type { Table } from "./table.svelte.ts";

interface Shortcut {
  key: string;
  does: string;
  managers?: true;
  run(table: Table): unknown;
}

export const SHORTCUTS: readonly Shortcut[] = [
  { key: "b", does: "Bench and bullpen", managers: true, run: (table) => table.open("bench") },
  { key: "t", does: "Call time", managers: true, run: (table) => table.send({ type: "call_time" }) },
  { key: "a", does: "Advice", managers: true, run: (table) => table.open("advice") },
  { key: "u", does: "Take back or correct a play", managers: true, run: (table) => table.open("takeback") },
  { key: "w", does: "Why did that happen?", run: (table) => table.open("why") },
  { key: "v", does: "View the cards", run: (table) => table.open("cards") },
  { key: "p", does: "Plays, box score and lineups", run: (table) => table.open("record") },
  { key: "c", does: "Chat", run: (table) => table.open("chat") },
  { key: "m", does: "Menu", run: (table) => table.open("menu") },
  { key: "?", does: "Settings and keys", run: (table) => table.open("settings") },
];

/** The key, unless it belongs to the browser, a field or a sheet. A key held down counts once. */
export function freeKey(event: KeyboardEvent): string | null {
  const { target, key, repeat, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  if (!preferences.shortcuts || repeat || ctrlKey || metaKey || altKey || defaultPrevented) return null;
  if (document.querySelector("dialog[open]")) return null;
  const owners =
    key === " " || key === "Enter" ? "input, select, textarea, button, a, summary" : "input, select, textarea";
  return target instanceof Element && target.closest(owners) ? null : key.toLowerCase();
}

export function runShortcut(event: KeyboardEvent, table: Table): void {
  const key = freeKey(event);
  const shortcut = SHORTCUTS.find((each) => each.key === key);
  if (!shortcut || (shortcut.managers && !(table.seat && inProgress(table.game)))) return;
  event.preventDefault();
  shortcut.run(table);
}
