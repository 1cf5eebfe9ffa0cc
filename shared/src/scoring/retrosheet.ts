import { apply } from "../game/apply.ts";
import { battingSide, type BySide, ROLES, type Side, SIDES } from "../game/baseball.ts";
import { batterUp } from "../game/club.ts";
import type { GameEvent } from "../game/event.ts";
import { standingEvents } from "../game/log.ts";
import type { PublicSetup } from "../game/setup.ts";
import { type Game, type LineupEntry, newGame } from "../game/state.ts";
import { boxScoreOf } from "./box-score.ts";
import { fullName, surname } from "./names.ts";
import { retrosheetPlay } from "./retrosheet-play.ts";
import { playsOf, scoreGame } from "./scorebook.ts";

/** Event files are ASCII, one record a line, and have no way to escape a quotation mark. */
const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replaceAll('"', "'")
    .replace(/\s+/g, " ")
    .replace(/[^ -~]/g, "?");

/** Ids of up to eight plain characters are kept. Others are made as Retrosheet makes them, as in `ortil901`. */
function playerIds({ teams }: PublicSetup): Map<string, string> {
  const players = SIDES.flatMap((side) => teams[side].players);
  const kept = players.map(({ id }) => id).filter((id) => /^[A-Za-z0-9][\w-]{0,7}$/.test(id));
  const ids = new Map(kept.map((id) => [id, id]));
  const taken = new Set(kept);
  const letters = (text: string, length: number) =>
    plain(text)
      .toLowerCase()
      .replace(/[^a-z]/g, "")
      .slice(0, length)
      .padEnd(length, "x");
  for (const { id, name } of players.filter((player) => !ids.has(player.id))) {
    const stem = letters(surname(name), 4) + letters(name, 1);
    let serial = 801;
    while (taken.has(`${stem}${serial}`)) serial++;
    taken.add(`${stem}${serial}`);
    ids.set(id, `${stem}${serial}`);
  }
  return ids;
}

function teamCodes({ teams }: PublicSetup): BySide<string> {
  const code = (side: Side) =>
    plain(teams[side].code)
      .toUpperCase()
      .replace(/[^A-Z0-9]/g, "")
      .slice(0, 3)
      .padEnd(3, "X");
  const [away, home] = [code("away"), code("home")];
  return away === home ? { away: `${away.slice(0, 2)}1`, home: `${home.slice(0, 2)}2` } : { away, home };
}

/** `date` reads 2026-04-01. The year comes first in the file's name, as the Chadwick tools expect. */
export const retrosheetFileName = (setup: PublicSetup, date: string): string =>
  `${date.slice(0, 4)}${teamCodes(setup).home}.EVN`;

function playByPlay(setup: PublicSetup, log: readonly GameEvent[], id: (player: string) => string): string[] {
  const scored = new Map(playsOf(scoreGame(setup, log)).map((each) => [each.play, each]));
  const man = (side: Side, { player, order, position }: LineupEntry) =>
    `${id(player)},"${plain(fullName(setup, player))}",${SIDES.indexOf(side)},${order ?? 0},${ROLES.indexOf(position) + 1}`;
  const play = (game: Game, text: string) =>
    `play,${game.inning},${SIDES.indexOf(battingSide(game))},${id(batterUp(game))},??,,${text}`;

  const records: string[] = [];
  let game = newGame(setup);
  let placing = false;
  for (const event of standingEvents(log)) {
    if (event.type === "game_started") {
      for (const side of SIDES) {
        const inOrder = [...event.lineups[side]].sort((a, b) => (a.order ?? 10) - (b.order ?? 10));
        records.push(...inOrder.map((entry) => `start,${man(side, entry)}`));
      }
    } else if (event.type === "half_inning_started") placing = event.runner !== null;
    else if (event.type === "substitution") {
      // Only a pinch runner takes a man's place on base.
      const runs = event.order !== null && event.replaced !== null && game.bases.includes(event.replaced);
      records.push(play(game, "NP"), `sub,${man(event.side, runs ? { ...event, position: "PR" } : event)}`);
    } else if (event.type === "play") {
      // The runner is placed after the inning's opening changes, so that he is charged to the right pitcher.
      if (placing && game.bases[1]) records.push(`radj,${id(game.bases[1])},2`);
      placing = false;
      const entry = scored.get(event);
      if (entry) records.push(play(game, retrosheetPlay(entry)));
    }
    game = apply(game, event);
  }
  return records;
}

/** A game as a Retrosheet event file. Counts and pitches are not known. */
export function retrosheetFile(setup: PublicSetup, log: readonly GameEvent[], date: string): string {
  const box = boxScoreOf(scoreGame(setup, log));
  const ids = playerIds(setup);
  const id = (player: string | null) => (player === null ? "" : (ids.get(player) ?? ""));
  const { away, home } = teamCodes(setup);
  const { dh, innings, extra_inning_runner } = setup.rules;
  const info = {
    visteam: away,
    hometeam: home,
    date: date.replaceAll("-", "/"),
    number: 0,
    innings,
    ...(extra_inning_runner && { tiebreaker: 2 }),
    usedh: dh,
    pitches: "none",
    inputprogvers: "Dugout",
    wp: id(box.win),
    lp: id(box.loss),
    save: id(box.save),
  };
  const pitchers = SIDES.flatMap((side) => box.pitchers[side]);
  return [
    `id,${home}${date.replaceAll("-", "")}0`,
    "version,2",
    ...Object.entries(info).map(([name, value]) => `info,${name},${value}`),
    ...playByPlay(setup, log, id),
    ...(setup.credit ? [`com,"${plain(setup.credit).slice(0, 900)}"`] : []),
    ...pitchers.map((pitcher) => `data,er,${id(pitcher)},${box.pitching[pitcher]?.er ?? 0}`),
    "",
  ].join("\r\n");
}
