import type { ListedPlayer } from "../../protocol/players.ts";
import type { RosterUpdate, RowOutcome, SheetReport, SheetTeam } from "../../protocol/sheets.ts";
import { Directory, playsAt } from "../directory.ts";
import { firstNameFirst, fullName, parseName } from "../names.ts";
import { sheetReport } from "../report.ts";
import { Clubs, slug, unused } from "./clubs.ts";
import type { RosterRow, RosterSheet } from "./read-rosters.ts";

export interface RosterPlan {
  report: SheetReport;
  update: RosterUpdate;
}

interface Placed extends RosterRow {
  club: SheetTeam | null;
  key: string;
}

const positionsOf = (row: RosterRow) => row.player.positions ?? row.likely_positions;
const isAt = (player: ListedPlayer, club: SheetTeam | null) =>
  club ? player.teams.some(({ id }) => id === club.id) : player.teams.length === 0;

/** Why a row adds nobody: it is a traded man's games for one club, or it repeats an earlier row. */
function surplusRows(rows: readonly Placed[]): Map<Placed, Pick<RowOutcome, "status" | "reason">> {
  const whole = new Map(rows.filter(({ stint }) => !stint).map(({ key, row }) => [key, row]));
  const seen = new Map<string, number>();
  const surplus = new Map<Placed, Pick<RowOutcome, "status" | "reason">>();
  for (const placed of rows) {
    const identity = JSON.stringify(placed.id ?? [placed.key, placed.club?.id]);
    if (placed.stint && whole.has(placed.key)) {
      const reason = `This is part of his season; row ${whole.get(placed.key)} has more.`;
      surplus.set(placed, { status: "skipped", reason });
    } else if (seen.has(identity)) {
      const reason = `This repeats row ${seen.get(identity)}. If they are two players, give each a player_id of his own.`;
      surplus.set(placed, { status: "failed", reason });
    } else seen.set(identity, placed.row);
  }
  return surplus;
}

/**
 * Who each row is, among the league's players: by id, then by name on the same club, then by name anywhere. On another
 * club `Diaz,Y` is too likely to be another man, so a move needs his whole name, and a pitcher must stay a pitcher.
 */
function recognise(rows: readonly Placed[], players: readonly ListedPlayer[]): Map<Placed, ListedPlayer> {
  const directory = new Directory(players);
  const known = new Map<Placed, ListedPlayer>();
  const taken = new Set<ListedPlayer>();
  const byName = (row: Placed) =>
    directory.byName({ id: null, name: row.player.name, team: row.club?.code ?? null, positions: positionsOf(row) });
  const couldMove = (row: Placed, player: ListedPlayer) => {
    const [position] = positionsOf(row);
    const pitches = playsAt({ ...player, positions: positionsOf(row) }, "P");
    const sameTrade =
      !position || !player.positions.length || playsAt(player, position) || pitches === playsAt(player, "P");
    return sameTrade && (parseName(row.player.name).words[0]?.length ?? 0) > 1;
  };
  const passes: ((row: Placed) => ListedPlayer[])[] = [
    (row) => [directory.byId(row.id) ?? []].flat(),
    (row) => byName(row).filter((player) => isAt(player, row.club)),
    (row) => (row.id === null ? byName(row).filter((player) => couldMove(row, player)) : []),
  ];
  for (const pass of passes) {
    for (const row of rows.filter((each) => !known.has(each))) {
      const [player, rival] = pass(row).filter((each) => !taken.has(each));
      if (!player || rival) continue;
      known.set(row, player);
      taken.add(player);
    }
  }
  return known;
}

function describe({ club }: Placed, known: ListedPlayer | undefined): string {
  const to = club?.name ?? "free agency";
  if (!known) return club ? `New player for ${to}.` : "New free agent.";
  if (isAt(known, club)) return club ? `Stays with ${to}.` : "Stays a free agent.";
  return `Moves from ${known.teams.map(({ code }) => code).join(" and ") || "free agency"} to ${to}.`;
}

/** Decides what a roster sheet would do. With `release`, a club that it names keeps only the players that it lists. */
export function planRosters(
  sheet: RosterSheet,
  league: { teams: readonly SheetTeam[]; players: readonly ListedPlayer[] },
  unlisted: "keep" | "release",
): RosterPlan {
  const clubs = new Clubs(league.teams);
  const placed = sheet.rows.map((row): Placed => {
    const name = parseName(row.player.name);
    return { ...row, club: row.team && clubs.of(row.team), key: `${fullName(name)}${name.suffix ? " jr" : ""}` };
  });
  const surplus = surplusRows(placed);
  const known = recognise(
    placed.filter((row) => !surplus.has(row)),
    league.players,
  );
  const ids = new Set([...league.players, ...placed].map(({ id }) => id));

  const players: RosterUpdate["players"] = [];
  const outcomes = placed.map((row): RowOutcome => {
    const outcome = { row: row.row, name: row.player.name, candidates: [] };
    const verdict = surplus.get(row);
    if (verdict) return { ...outcome, ...verdict, player: null };
    const his = known.get(row);
    const id = his?.id ?? row.id ?? unused(slug(row.player.name) || "player", (each) => ids.has(each), "-");
    ids.add(id);
    // Only a row that gives his id may rename him, so that `Ruth,B` does not replace `Babe Ruth`.
    const name = his && row.id !== his.id ? his.name : firstNameFirst(row.player.name);
    const positions = row.player.positions ?? (his?.positions.length ? his.positions : row.likely_positions);
    players.push({ ...row.player, id, name, positions, team_id: row.club?.id ?? null });
    return { ...outcome, status: "imported", reason: describe(row, his), player: { id, name } };
  });

  const listed = new Set(players.map(({ id }) => id));
  const named = new Set([...clubs.named].map(({ id }) => id));
  const released = (unlisted === "release" ? league.players : [])
    .filter(({ id }) => !listed.has(id))
    .flatMap(({ id, teams }) =>
      teams.filter((team) => named.has(team.id)).map((team) => ({ player_id: id, team_id: team.id })),
    );
  return {
    report: sheetReport(outcomes, sheet.unread, sheet.problems),
    update: { teams: [...clubs.named], players, released },
  };
}
