import { counted } from "@dugout/shared/client/counted";
import { warn } from "../terminal.ts";

/** What a backup or a restore moved. One game that fails does not stop the others. */
export class Outcome {
  rows = 0;
  games = 0;
  #failed = 0;

  leaveOut(id: string, why: string): void {
    this.#failed++;
    warn(`Left out game ${id}: ${why}`);
  }

  toString(): string {
    return `${counted(this.games, "game")} and ${counted(this.rows, "row")}`;
  }

  throwIfPartial(advice: string): void {
    if (this.#failed > 0) throw new Error(`${counted(this.#failed, "game")} could not be moved. ${advice}`);
  }
}
