import { ApiError, ourFault } from "./api/api-error.ts";
import { log } from "./log.ts";
import { type Answer, answer } from "./room/answer.ts";

/**
 * The work of one of a league's objects, as its answer. A fault is logged here as `event`: thrown on, it would reach the
 * platform's log with its stack and the values of its query.
 */
export function errand(event: string, league_id: string, work: () => Promise<object>): Promise<Answer> {
  return answer(() =>
    work().catch((error: unknown) => {
      if (error instanceof ApiError) throw error;
      log.error(event, error, { league_id });
      throw ourFault();
    }),
  );
}
