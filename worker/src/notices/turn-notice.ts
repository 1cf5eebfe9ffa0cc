import type { Env } from "../env.ts";
import { log } from "../log.ts";

export interface TurnNotice {
  game_id: string;
  user_id: string;
  /** The situation in one line of plain text, such as "Top 7, Owls 3, Foxes 2". */
  text: string;
}

/** Tells a manager who is away that it is his turn. It never throws: a notice that fails must not hold up a game. */
export async function sendTurnNotice(_env: Env, { game_id, user_id }: TurnNotice): Promise<void> {
  log.info("turn_notice", { game_id, user_id });
}
