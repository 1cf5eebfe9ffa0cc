import { env } from "cloudflare:workers";
import { guest } from "../api/call.support.ts";
import { database } from "../db/database.ts";
import { commissioners, teamManagers } from "../db/schema/users.ts";

/** A new guest who is a commissioner of the league: `{ token, user }`. */
export async function commissioner(league_id, name = "Kenesaw") {
  const person = await guest(name);
  await database(env).insert(commissioners).values({ league_id, user_id: person.user.id });
  return person;
}

/** A new guest who manages the team, which is then owned: `{ token, user }`. */
export async function teamManager(league_id, team_id, name = "Connie") {
  const person = await guest(name);
  await database(env).insert(teamManagers).values({ league_id, team_id, user_id: person.user.id, assigned: "by_hand" });
  return person;
}
