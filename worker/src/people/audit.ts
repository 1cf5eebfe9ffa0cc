import type { Database } from "../db/database.ts";
import { auditLog } from "../db/schema/users.ts";
import type { User } from "./credentials.ts";

export interface Deed {
  /** What was done, in snake_case and the past tense: `league_created`. */
  action: string;
  league_id?: string | null;
  /** The id of the game, team, player or person that it was done to. */
  target?: string;
  /** Shown to commissioners, so never a secret. */
  details?: Record<string, unknown>;
}

/** The statement that adds to the audit log. Await it, or put it in the same batch as the change. */
export function audit(db: Database, user: Pick<User, "id" | "name">, deed: Deed) {
  return db.insert(auditLog).values({ ...deed, at: Date.now(), user_id: user.id, user_name: user.name });
}
