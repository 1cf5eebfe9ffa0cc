import { asWhole, fieldsOf, listIn } from "../fields.ts";
import { ServiceError } from "../service-error.ts";
import type { Step, Turn } from "../step.ts";
import { syncInjuries } from "./injuries.ts";
import { writeInjuriesBack } from "./injury-writes.ts";
import type { SbaMemory } from "./memory.ts";
import { syncPlayers, syncRosters } from "./players.ts";
import { syncSchedule } from "./schedule.ts";
import { readTeams } from "./teams.ts";
import { syncTransactions } from "./transactions.ts";

async function readSeason({ service, memory }: Turn<SbaMemory>): Promise<"done"> {
  const current = fieldsOf(await service.get("current"));
  const season = asWhole(current.season);
  if (season === null) throw new ServiceError("malformed", "The service does not say which season it is.");
  Object.assign(memory, { season, week: asWhole(current.week) });
  return "done";
}

async function readClubs(turn: Turn<SbaMemory>): Promise<"done"> {
  const { season } = turn.memory;
  const rows = listIn(await turn.service.get("teams", { season }), "teams");
  const { clubs, affiliations, unreadable } = readTeams(rows);
  if (clubs.length === 0) throw new ServiceError("malformed", `The service lists no clubs for season ${season}.`);
  if (unreadable > 0) turn.warn(`${unreadable} of the service's teams have no id.`);
  turn.count("teams", "read", rows.length);
  turn.count("teams", "skipped", unreadable);
  Object.assign(turn.memory, { clubs, affiliations });
  return "done";
}

async function sendUnsent(turn: Turn<SbaMemory>): Promise<"done"> {
  const problem = await writeInjuriesBack(turn.db, turn.service, turn.leagueId);
  if (problem) turn.warn(`An injury is still to be sent. ${problem}`);
  return "done";
}

export const SBA_STEPS: Step<SbaMemory>[] = [
  { name: "season", run: readSeason },
  // Before the players are read, since it changes their return dates.
  { name: "unsent injuries", run: sendUnsent },
  { name: "teams", run: readClubs },
  { name: "players", run: syncPlayers },
  { name: "rosters", run: syncRosters },
  { name: "schedule", run: syncSchedule },
  { name: "transactions", run: syncTransactions },
  { name: "injuries", run: syncInjuries },
];
