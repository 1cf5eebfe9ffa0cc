import { leagueModel } from "@dugout/shared/manager/league-model";
import { and, asc, eq, gt, inArray } from "drizzle-orm";
import { hisCard, loadLeague } from "../../db/league-store.ts";
import { cards, players, rosterSpots } from "../../db/schema/leagues.ts";
import { cardsets } from "../../db/schema/services.ts";
import { upsertChanged, type Write } from "../changed-rows.ts";
import { type Club, clubWrites, departedClubs, readClub } from "../clubs.ts";
import { asFlag, asId, asText, type Fields, fieldsOf, isFields, listIn, picturesOf, positionsOf } from "../fields.ts";
import { rosterWrites } from "../rosters.ts";
import { ServiceError } from "../service-error.ts";
import type { Step, Turn } from "../step.ts";
import { pdCardsOf, pdPositionsOf, pdTeams } from "../unconfirmed.ts";
import { readRatings } from "./ratings.ts";

/** A player takes up to four requests, and each may be redirected once. */
const PLAYERS_A_TURN = 10;
const REQUESTS_A_TURN = 32;

interface PdMemory {
  /** The clubs whose cards are still to be read. */
  clubs: Pick<Club, "id" | "name">[];
  /** Players whom a card named by id alone. */
  unnamed: string[];
  /** The last player whose ratings were read. */
  rated: string;
}

/** Null without an id and a name. */
export function readPlayer(row: Fields) {
  const [id, name, set] = [asId(row, "player_id"), asText(row.p_name), fieldsOf(row.cardset)];
  if (!id || !name) return null;
  const [cardset_id, setName] = [asId(row.cardset), asText(set.name)];
  return {
    player: { id, name, positions: positionsOf(row), ...picturesOf(row), cardset_id },
    cardset: cardset_id && setName ? { id: cardset_id, name: setName, ranked_legal: asFlag(set.ranked_legal) } : null,
  };
}

function playerWrites({ leagueId }: Turn, read: NonNullable<ReturnType<typeof readPlayer>>[]): Write[] {
  const sets = new Map(read.flatMap(({ cardset }) => (cardset ? [[cardset.id, cardset] as const] : [])));
  const rows = read.map(({ player }) => player);
  return [
    ...upsertChanged(players, leagueId, rows, { key: ["id"], tally: "players" }),
    ...upsertChanged(cardsets, leagueId, [...sets.values()], { key: ["id"], tally: "cardsets" }),
  ];
}

/** A 404 for one player, such as for a batter's pitching card, is an answer and no failure. */
async function ifThere<Value>(asking: Promise<Value>): Promise<Value | null> {
  try {
    return await asking;
  } catch (error) {
    if (error instanceof ServiceError && error.kind === "missing") return null;
    throw error;
  }
}

async function syncTeams(turn: Turn<PdMemory>): Promise<"done"> {
  const rows = await pdTeams(turn.service);
  const clubs = rows.flatMap((row) => readClub(row) ?? []);
  if (clubs.length === 0) throw new ServiceError("malformed", "The service lists no teams.");
  if (clubs.length < rows.length) turn.warn(`${rows.length - clubs.length} of the service's teams have no id.`);
  await turn.write(await clubWrites(turn, clubs, await departedClubs(turn, clubs)));
  turn.count("teams", "read", rows.length);
  turn.count("teams", "skipped", rows.length - clubs.length);
  turn.memory.clubs = clubs.map(({ id, name }) => ({ id, name }));
  return "done";
}

/** One club a turn. Several clubs may own a card of the same player, and one club may own two. */
async function syncCards(turn: Turn<PdMemory>): Promise<"done" | "more"> {
  const { db, leagueId, memory } = turn;
  const club = memory.clubs?.shift();
  if (!club) return "done";
  const rows = (await ifThere(pdCardsOf(turn.service, club.id))) ?? [];
  const owned = new Map<string, unknown>();
  let hasGaps = false;
  for (const row of rows.filter((each) => (asId(each.team) ?? club.id) === club.id)) {
    const id = asId(row.player ?? row.player_id, "player_id");
    if (id) owned.set(id, row.player);
    else turn.skip("roster_spots", `Card ${asId(row.id) ?? "without an id"} of ${club.name} names no player.`);
    hasGaps ||= !id;
  }

  const unnamed = new Set(memory.unnamed);
  const read = [...owned].flatMap(([id, player]) => {
    const whole = isFields(player) ? readPlayer(player) : null;
    if (!whole) unnamed.add(id);
    return whole ?? [];
  });
  const stored = await db
    .select()
    .from(rosterSpots)
    .where(and(eq(rosterSpots.league_id, leagueId), eq(rosterSpots.team_id, club.id)));
  const listed = [...owned.keys()].map((player_id) => ({ team_id: club.id, player_id, status: "active" as const }));
  await turn.write([...playerWrites(turn, read), ...rosterWrites(turn, { clubs: [club], stored, listed, hasGaps })]);
  turn.count("players", "read", read.length);
  memory.unnamed = [...unnamed];
  return memory.clubs?.length ? "more" : "done";
}

async function syncUnnamed(turn: Turn<PdMemory>): Promise<"done" | "more"> {
  const { unnamed = [] } = turn.memory;
  const read = [];
  for (const id of unnamed.splice(0, REQUESTS_A_TURN / 2)) {
    const player = readPlayer(fieldsOf(await ifThere(turn.service.get(`players/${encodeURIComponent(id)}`))));
    if (player?.player.id === id) read.push(player);
    else turn.skip("players", `The service has a card of player ${id}, but no name for him.`);
  }
  await turn.write(playerWrites(turn, read));
  turn.count("players", "read", read.length);
  return unnamed.length > 0 ? "more" : "done";
}

async function fetchRatings({ service }: Turn, id: string, name: string) {
  const sides = async (kind: string) =>
    listIn(await service.get(`${kind}cardratings/player/${encodeURIComponent(id)}`), "ratings");
  const replies = await Promise.allSettled(
    [sides("batting"), sides("pitching"), pdPositionsOf(service, id)].map(ifThere),
  );
  const [batting = [], pitching = [], positions = []] = replies.map((reply) => {
    if (reply.status === "rejected") throw reply.reason;
    return reply.value ?? [];
  });
  return readRatings(name, { batting, pitching, positions });
}

/** What is read is laid over what is stored, so a card that the service drops or spoils stays playable. */
async function syncRatings(turn: Turn<PdMemory>): Promise<"done" | "more"> {
  const { db, leagueId, memory } = turn;
  const owned = db.select({ id: rosterSpots.player_id }).from(rosterSpots).where(eq(rosterSpots.league_id, leagueId));
  const next = await db
    .select({ id: players.id, name: players.name, stored: cards.ratings })
    .from(players)
    .leftJoin(cards, hisCard)
    .where(and(eq(players.league_id, leagueId), gt(players.id, memory.rated ?? ""), inArray(players.id, owned)))
    .orderBy(asc(players.id))
    .limit(PLAYERS_A_TURN);
  if (next.length === 0) return "done";

  const rows = [];
  for (const { id, name, stored } of next) {
    if (turn.service.requests > REQUESTS_A_TURN) break;
    const { ratings, warnings, refusals } = await fetchRatings(turn, id, name);
    for (const warning of warnings) turn.warn(warning);
    for (const refusal of refusals) turn.skip("cards", `Refused: ${refusal}`);
    if (!ratings.batting && !ratings.pitching && refusals.length === 0) turn.skip("cards", `${name} has no ratings.`);
    if (Object.keys(ratings).length > 0) rows.push({ player_id: id, ratings: { ...stored, ...ratings } });
    turn.count("cards", "read");
    memory.rated = id;
  }
  await turn.write(upsertChanged(cards, leagueId, rows, { key: ["player_id"], tally: "cards" }));
  return "more";
}

/** Win probability and the computer manager go by how many runs these cards score. */
async function modelRuns(turn: Turn<PdMemory>): Promise<"done"> {
  const league = await loadLeague(turn.db, turn.leagueId);
  const model = league && leagueModel(league);
  const sql = "update leagues set run_model = ?2 where id = ?1 and run_model is not ?2";
  await turn.write(model ? [{ sql, values: [turn.leagueId, JSON.stringify(model)] }] : []);
  return "done";
}

export const PD_STEPS: Step<PdMemory>[] = [
  { name: "teams", run: syncTeams },
  { name: "cards", run: syncCards },
  { name: "players", run: syncUnnamed },
  { name: "ratings", run: syncRatings },
  { name: "run model", run: modelRuns },
];
