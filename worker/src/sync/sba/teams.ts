import { type Club, readClub } from "../clubs.ts";
import { asText, type Fields } from "../fields.ts";
import { FREE_AGENTS } from "../unconfirmed.ts";
import type { Affiliation } from "./memory.ts";

const ENDS_IN_WORD_IL = /(^|\s)IL$/i;

/**
 * The service keeps each club's minor leaguers and injured list as teams of their own, `NYYMiL` and `NYYIL`. `BHMIL` can
 * be read either way, and only its short name says that it is BHM's injured list. `MIL` and `PHIL` may be plain clubs.
 */
function parentOf(code: string, shortName: string, codes: ReadonlySet<string>) {
  const upper = code.toUpperCase();
  const minors = { code: upper.slice(0, -3), status: "reserve" } as const;
  const injured = { code: upper.slice(0, -2), status: "injured_list" } as const;
  if (!upper.endsWith("IL")) return null;
  if (ENDS_IN_WORD_IL.test(shortName)) return injured;
  if (upper.endsWith("MIL") && (codes.has(minors.code) || /.MiL$/.test(code))) return minors;
  return codes.has(injured.code) ? injured : null;
}

/** Sorts the service's teams into clubs and the lists that belong to them. */
export function readTeams(rows: Fields[]) {
  const read = rows.flatMap((row) => {
    const club = readClub(row);
    return club ? [{ club, shortName: asText(row.sname) ?? "" }] : [];
  });
  const teams = [...new Map(read.map((team) => [team.club.id, team])).values()];
  const codes = new Set(teams.map(({ club }) => club.code.toUpperCase()));
  const sorted = teams.map(({ club, shortName }) => ({ club, parent: parentOf(club.code, shortName, codes) }));

  const clubs: Club[] = sorted
    .filter(({ club, parent }) => !parent && club.code.toUpperCase() !== FREE_AGENTS)
    .map(({ club }) => club);
  const affiliations = sorted.map(({ club, parent }): [string, Affiliation] => {
    const owner = clubs.find((each) => (parent ? each.code.toUpperCase() === parent.code : each === club));
    return [club.id, { name: club.name, club_id: owner?.id ?? null, status: parent?.status ?? "active" }];
  });
  return { clubs, affiliations, unreadable: rows.length - read.length };
}
