import type { ListedPlayer } from "../../protocol/players.ts";
import type { RatingsBatch, RowOutcome, SheetProblem, SheetReport } from "../../protocol/sheets.ts";
import { Directory, isOnTeam, narrow, playsAt } from "../directory.ts";
import { parseName, surnames } from "../names.ts";
import { sheetReport } from "../report.ts";
import type { RatingsSheet, SheetPlayer } from "./read-ratings.ts";

export interface PlanOptions {
  /** What to do for a player who already has this kind of card. */
  existing: "update" | "skip";
  /** Player ids by row number, where a person has said who is meant. */
  chosen?: Readonly<Record<number, string>>;
}

export interface RatingsPlan {
  report: SheetReport;
  cards: RatingsBatch["cards"];
}

interface Claim {
  read: SheetPlayer;
  candidates: ListedPlayer[];
  by: "choice" | "id" | "name";
}

const MOST_SUGGESTED = 8;

function claimOf(read: SheetPlayer, directory: Directory, chosenId: string | undefined): Claim {
  const [chosen, numbered] = [directory.byId(chosenId ?? null), directory.byId(read.id)];
  if (chosen) return { read, candidates: [chosen], by: "choice" };
  if (numbered) return { read, candidates: [numbered], by: "id" };
  return { read, candidates: directory.byName(read), by: "name" };
}

/** Of several rows that mean one player, those with the best claim to him. */
const strongest = (claims: readonly Claim[], player: ListedPlayer) =>
  narrow(claims, [
    ({ by }) => by === "choice",
    ({ by }) => by === "id",
    ({ read }) => !read.stint,
    ({ read }) => isOnTeam(player, read.team),
    ({ read }) => playsAt(player, read.positions[0]),
  ]);

const shareSurname = (one: string, other: string) =>
  surnames(parseName(one)).some((surname) => surnames(parseName(other)).includes(surname));

const rowsOf = (claims: readonly Claim[]) =>
  claims
    .slice(0, MOST_SUGGESTED)
    .map(({ read }) => read.row)
    .join(" and ");

type Verdict = Pick<RowOutcome, "status" | "reason">;

function judge(claim: Claim, best: readonly Claim[], sheet: RatingsSheet, { existing }: PlanOptions): Verdict {
  const { read, candidates } = claim;
  const [player] = candidates;
  const failed = (reason: string): Verdict => ({ status: "failed", reason });
  if (!player) {
    const clues = [read.id !== null && `has the id ${read.id}`, read.name && `is called ${read.name}`];
    return failed(`Nobody in the league ${clues.filter(Boolean).join(" or ")}.`);
  }
  if (candidates.length > 1) {
    const season = read.stint && sheet.players.some(({ name, stint }) => name === read.name && !stint);
    if (season) return { status: "skipped", reason: "This is part of his season; another row has more." };
    const names = candidates.slice(0, MOST_SUGGESTED).map(({ name, id }) => `${name} (${id})`);
    return failed(`${read.name} could be ${names.join(" or ")}. Give his player_id.`);
  }
  if (!best.includes(claim)) {
    if (read.stint) return { status: "skipped", reason: `This is part of his season; row ${rowsOf(best)} has more.` };
    return failed(`Row ${rowsOf(best)} is a better match for ${player.name}, and nobody else has this name.`);
  }
  if (best.length > 1)
    return failed(`Rows ${rowsOf(best)} each read as ${player.name}. Keep one, or give a player_id.`);
  if (Object.keys(read.ratings).length === 0 && !read.injury_rating) return failed("This row has no rating to save.");
  if (existing === "skip" && player.cards.includes(sheet.kind === "hitters" ? "batting" : "pitching")) {
    return { status: "skipped", reason: "He already has a card." };
  }
  return { status: "imported", reason: null };
}

/** Decides what each row of a sheet would do in a league. Nothing is saved. */
export function planRatings(sheet: RatingsSheet, players: readonly ListedPlayer[], options: PlanOptions): RatingsPlan {
  const directory = new Directory(players);
  const claims = sheet.players.map((read) => claimOf(read, directory, options.chosen?.[read.row]));
  const soleCandidate = ({ candidates }: Claim) => (candidates.length === 1 ? candidates[0] : undefined);
  const best = new Map<ListedPlayer | undefined, readonly Claim[]>();
  for (const [player, his] of Map.groupBy(claims, soleCandidate)) if (player) best.set(player, strongest(his, player));

  const problems: SheetProblem[] = [...sheet.problems];
  const cards: RatingsPlan["cards"] = [];
  const rows = claims.map((claim): RowOutcome => {
    const { row, name, ratings, positions, injury_rating } = claim.read;
    const player = soleCandidate(claim);
    const verdict = judge(claim, best.get(player) ?? [], sheet, options);
    if (player && claim.by === "id" && name && !shareSurname(name, player.name)) {
      const message = `The id ${player.id} belongs to ${player.name}, but the row names ${name}.`;
      problems.push({ row, column: "player_id", message, severity: "warning" });
    }
    if (player && verdict.status === "imported")
      cards.push({ player_id: player.id, ratings, positions, injury_rating: injury_rating ?? undefined });
    const suggested =
      verdict.status === "failed" ? [...new Set([...claim.candidates, ...directory.namesakes(name)])] : [];
    return {
      row,
      name,
      ...verdict,
      player: player && verdict.status !== "failed" ? { id: player.id, name: player.name } : null,
      candidates: suggested
        .slice(0, MOST_SUGGESTED)
        .map(({ id, name, teams }) => ({ id, name, team: teams[0]?.code ?? null })),
    };
  });

  return { report: sheetReport(rows, sheet.unread, problems), cards };
}
