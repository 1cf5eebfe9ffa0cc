export const REFUSAL_CODES = [
  // The room's gate
  "invalid_message",
  "message_too_large",
  "rate_limited",
  "not_authorized",
  "duplicate_id",
  "stale_prompt",
  "internal_error",
  // The state of the game
  "not_your_turn",
  "game_not_active",
  "play_in_progress",
  "no_pending_roll",
  "request_pending",
  "no_request",
  "not_allowed",
  // Lineups and substitutions
  "invalid_lineup",
  "not_in_roster",
  "player_unavailable",
  "already_active",
  "player_already_out",
  "not_current_batter",
  "no_runner",
  "invalid_substitution",
  "pitcher_minimum",
  "defense_incomplete",
  // Decisions and entries
  "illegal_decision",
  "illegal_outcome",
  "illegal_play",
  "invalid_rating",
  "nothing_to_undo",
  "invalid_correction",
] as const;

export type RefusalCode = (typeof REFUSAL_CODES)[number];

/** Nothing changed. The message says what to do instead. */
export interface Refusal {
  code: RefusalCode;
  message: string;
}

export const refuse = (code: RefusalCode, message: string): Refusal => ({ code, message });

export const isRefusal = (value: object | null): value is Refusal =>
  value !== null && "code" in value && "message" in value;
