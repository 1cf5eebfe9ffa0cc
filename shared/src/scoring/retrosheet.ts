import { apply } from "../game/apply.ts";
import {
  battingSide,
  type BySide,
  fieldingSide,
  POSITIONS,
  type Role,
  ROLES,
  type Side,
  SIDES,
} from "../game/baseball.ts";
import { batterUp, slotOf } from "../game/club.ts";
import type { GameEvent } from "../game/event.ts";
import { standingEvents } from "../game/log.ts";
import type { PublicSetup } from "../game/setup.ts";
import { type Game, type LineupEntry, newGame } from "../game/state.ts";
import { boxScoreOf } from "./box-score.ts";
import { fullName, surname } from "./names.ts";
import { retrosheetPlay } from "./retrosheet-play.ts";
import { playsOf, type ScoredPlay, scoreGame } from "./scorebook.ts";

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

/** Writes the `start`, `sub`, `radj` and `play` records. */
class Records {
  readonly lines: string[] = [];
  readonly #id: (player: string) => string;
  /** A reader takes the last man named at a position to be playing it. */
  readonly #named: BySide<Partial<Record<Role, string>>> = { away: {}, home: {} };
  #game: Game;
  #placing = false;

  constructor(setup: PublicSetup, id: (player: string) => string) {
    this.#game = newGame(setup);
    this.#id = id;
  }

  write(event: GameEvent, scored: ScoredPlay | undefined): void {
    if (event.type === "game_started") {
      for (const side of SIDES) {
        const inOrder = [...event.lineups[side]].sort((a, b) => (a.order ?? 10) - (b.order ?? 10));
        for (const entry of inOrder) this.#man("start", side, entry);
      }
    } else if (event.type === "half_inning_started") this.#placing = event.runner !== null;
    else if (event.type === "substitution") {
      // Only a pinch runner takes a man's place on base.
      const runs = event.order !== null && event.replaced !== null && this.#game.bases.includes(event.replaced);
      this.#man("sub", event.side, runs ? { ...event, position: "PR" } : event);
    } else if (scored) {
      this.#restateFielders(scored);
      // The runner is placed after the inning's opening changes, so that he is charged to the right pitcher.
      if (this.#placing && scored.bases[1]) this.lines.push(`radj,${this.#id(scored.bases[1])},2`);
      this.#placing = false;
      this.#play(retrosheetPlay(scored));
    }
    this.#game = apply(this.#game, event);
  }

  /** A man who was doubled up at his position, and then left alone there, must be named again. */
  #restateFielders({ play, fielders }: ScoredPlay): void {
    const side = fieldingSide(play);
    const club = this.#game.clubs[side];
    for (const position of POSITIONS) {
      const player = fielders[position];
      if (!player || this.#named[side][position] === player) continue;
      this.#man("sub", side, {
        player,
        position,
        order: position === "P" && club.dh ? null : slotOf(club, player) + 1,
      });
    }
  }

  #man(record: "start" | "sub", side: Side, { player, order, position }: LineupEntry): void {
    if (record === "sub") this.#play("NP");
    const name = `"${plain(fullName(this.#game.setup, player))}"`;
    this.lines.push(
      [record, this.#id(player), name, SIDES.indexOf(side), order ?? 0, ROLES.indexOf(position) + 1].join(),
    );
    this.#named[side][position] = player;
  }

  #play(text: string): void {
    const game = this.#game;
    this.lines.push(
      ["play", game.inning, SIDES.indexOf(battingSide(game)), this.#id(batterUp(game)), "??", "", text].join(),
    );
  }
}

/** A game as a Retrosheet event file. Counts and pitches are not known. */
export function retrosheetFile(setup: PublicSetup, log: readonly GameEvent[], date: string): string {
  const book = scoreGame(setup, log);
  const box = boxScoreOf(book);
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
  const scored = new Map<GameEvent, ScoredPlay>(playsOf(book).map((each) => [each.play, each]));
  const records = new Records(setup, id);
  for (const event of standingEvents(log)) records.write(event, scored.get(event));
  const pitchers = SIDES.flatMap((side) => box.pitchers[side]);
  return [
    `id,${home}${date.replaceAll("-", "")}0`,
    "version,2",
    ...Object.entries(info).map(([name, value]) => `info,${name},${value}`),
    ...records.lines,
    ...(setup.credit ? [`com,"${plain(setup.credit).slice(0, 900)}"`] : []),
    ...pitchers.map((pitcher) => `data,er,${id(pitcher)},${box.pitching[pitcher]?.er ?? 0}`),
    "",
  ].join("\r\n");
}
