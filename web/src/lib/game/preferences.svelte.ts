const KEY = "dugout.table";

const DEFAULTS = {
  version: 1,
  sound: false,
  vibration: false,
  motion: true,
  shortcuts: true,
  /** How long each of the computer's plays stays on the field. */
  dwell_ms: 1800,
  chat_muted: false,
  /** User ids. */
  muted: [] as string[],
};

export type Preferences = typeof DEFAULTS;

/** How this device shows a game. The server draws with the defaults, and never writes here. */
export const preferences = $state<Preferences>({ ...DEFAULTS });

export function loadPreferences(): void {
  try {
    const stored: Record<string, unknown> = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    const known = Object.entries(DEFAULTS).filter(([name, usual]) => stored[name]?.constructor === usual.constructor);
    Object.assign(preferences, Object.fromEntries(known.map(([name]) => [name, stored[name]])));
  } catch {
    // Storage is blocked, or holds something else: the defaults stand.
  }
}

export function prefer(changes: Partial<Preferences>): void {
  Object.assign(preferences, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
  } catch {
    // Storage is blocked or full: the choice lasts until the page is closed.
  }
}
