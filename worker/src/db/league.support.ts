import { demoLeague } from "@dugout/shared/league/demo";
import { env } from "cloudflare:workers";
import { database } from "./database.ts";
import { saveLeague } from "./league-store.ts";

/** Stores the demo league, with any `changes`, under `id`, and returns its file. */
export async function storeDemo(id = "demo", changes = {}) {
  const file = { ...demoLeague(), ...changes };
  await saveLeague(database(env), id, file);
  return file;
}
