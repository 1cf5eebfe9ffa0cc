import { scoreInWords, situationInWords } from "@dugout/shared/client/situation";
import { type Side, SIDES } from "@dugout/shared/game/baseball";
import { bench } from "@dugout/shared/game/club";
import type { GameEvent } from "@dugout/shared/game/event";
import { explain } from "@dugout/shared/game/explain";
import type { Option, Prompt } from "@dugout/shared/game/prompt";
import { participant, type PublicSetup } from "@dugout/shared/game/setup";
import type { Game, LineupEntry } from "@dugout/shared/game/state";
import { boxScore } from "@dugout/shared/scoring/box-score";
import { describeEvent } from "@dugout/shared/scoring/describe";
import { inningsPitched } from "@dugout/shared/scoring/lines";
import { columns } from "../terminal.ts";

/** What the terminal shows, as lines. */

const indented = (lines: readonly string[]) => lines.map((line) => `    ${line}`);

export const standing = (game: Game): string => `${scoreInWords(game)}. ${situationInWords(game)}.`;

/** A play comes with its dice, its cell and the rules that followed. */
export function eventLines(before: Game, event: GameEvent): string[] {
  const text = describeEvent(before, event);
  const heading = event.type === "half_inning_started" ? [""] : [];
  return [...heading, ...(text ? [text] : []), ...indented("trail" in event ? explain(before, event) : [])];
}

function lineupLines(setup: PublicSetup, lineup: readonly LineupEntry[]): string[] {
  return lineup.map(
    ({ player, order, position }) => `${order ?? " "} ${position.padEnd(2)} ${participant(setup, player).name}`,
  );
}

function optionLine({ label, odds }: Option, index: number): string {
  return `  ${index + 1}. ${label}${odds ? `: safe on 1-${odds.safe_up_to}, ${Math.round(odds.safe * 100)}%` : ""}`;
}

export function promptLines(game: Game, { text, options, suggested }: Prompt): string[] {
  const usual = options.find(({ command }) => JSON.stringify(command) === JSON.stringify(suggested));
  return [
    ...(game.status === "pending" ? [] : [`[${standing(game)}]`]),
    ...indented(game.pending ? explain(game, game.pending) : []),
    text,
    ...indented(suggested?.type === "submit_lineup" ? lineupLines(game.setup, suggested.lineup) : []),
    ...options.map((option, index) => optionLine(option, index) + (option === usual ? "  <- Enter" : "")),
  ];
}

export function rosterLines(game: Game, side: Side, lineup: readonly LineupEntry[]): string[] {
  const reserves = bench(game, side).filter(({ id }) => !lineup.some(({ player }) => player === id));
  const roles = ({ positions = [] }: { positions?: string[] }) =>
    positions.length > 0 ? ` (${positions.join(" ")})` : "";
  return [
    ...lineupLines(game.setup, lineup),
    "Bench and bullpen:",
    ...indented(reserves.map((player) => player.name + roles(player))),
  ];
}

export function boxLines(setup: PublicSetup, log: readonly GameEvent[]): string[] {
  const box = boxScore(setup, log);
  const innings = box.line.away.map((_, index) => index);
  const name = (id: string) => participant(setup, id).name;
  const line = SIDES.map((side) => {
    const { r, h, e } = box.totals[side];
    return [setup.teams[side].name, ...innings.map((inning) => box.line[side][inning] ?? "x"), r, h, e];
  });
  const tables = SIDES.flatMap((side) => {
    const batters = box.batting_order[side].map(({ player, starter }) => [
      `${starter ? "" : " "}${name(player)}`,
      ...(["ab", "r", "h", "rbi", "bb", "so"] as const).map((column) => box.batting[player]?.[column] ?? 0),
    ]);
    const pitchers = box.pitchers[side].map((player) => [
      name(player),
      inningsPitched(box.pitching[player]?.outs ?? 0),
      ...(["h", "r", "er", "bb", "so"] as const).map((column) => box.pitching[player]?.[column] ?? 0),
    ]);
    return [
      "",
      ...columns([
        [setup.teams[side].name, "AB", "R", "H", "RBI", "BB", "SO"],
        ...batters,
        ["", "IP", "H", "R", "ER", "BB", "SO"],
        ...pitchers,
      ]),
    ];
  });
  return [...columns([["", ...innings.map((inning) => inning + 1), "R", "H", "E"], ...line]), ...tables];
}
