import { type Position, POSITIONS } from "../game/baseball.ts";
import { outsOn } from "../game/play.ts";
import { hasCause, isCaughtStealing, isStolenBase } from "./credits.ts";
import { FIELDING, type FieldingLine, Ledger } from "./lines.ts";
import type { Alignment } from "./lineup-card.ts";
import { putouts } from "./putouts.ts";
import type { Scorebook, ScoredPlay } from "./scorebook.ts";

/** A player's lines, one for each position that he played. */
export type FieldingLines = Partial<Record<Position, FieldingLine>>;

/** 9.11: two outs in one continuous action, with no error between them. */
export const isDoublePlay = ({ play }: ScoredPlay): boolean =>
  outsOn(play) >= 2 && !play.moves.some((move) => move.out && move.error_from !== undefined);

function credit(scored: ScoredPlay, at: FieldingLines): void {
  const { play } = scored;
  const add = (position: Position | null | undefined, column: keyof FieldingLine) => {
    const line = position && at[position];
    if (line) line[column]++;
  };
  const made = putouts(scored);
  for (const { chain } of made) {
    add(chain.at(-1), "po");
    if (chain.length > 1) add(chain[0], "a");
  }
  if (made.length > 1 && isDoublePlay(scored)) {
    for (const position of new Set(made.flatMap(({ chain }) => chain))) add(position, "dp");
  }
  for (const position of play.errors) add(position, "e");
  if (hasCause(play, "passed_ball")) add("C", "pb");
  for (const move of play.moves) {
    if (isStolenBase(move)) add("C", "sb");
    if (isCaughtStealing(move)) add("C", "cs");
  }
}

/** Lines for everyone who was in the field for a play. An out whose fielder was not entered is credited to nobody. */
export function fieldingLines({ halves }: Scorebook): Map<string, FieldingLines> {
  const ledgers = POSITIONS.map((position) => ({ position, ledger: new Ledger(FIELDING) }));
  const spells = new Map<Alignment, { at: FieldingLines; outs: number }>();
  for (const half of halves) {
    for (const scored of half.plays) {
      let spell = spells.get(scored.fielders);
      if (!spell) {
        spells.set(scored.fielders, (spell = { at: {}, outs: 0 }));
        for (const { position, ledger } of ledgers) {
          const player = scored.fielders[position];
          if (player) spell.at[position] = ledger.of(player);
        }
      }
      spell.outs += outsOn(scored.play);
      credit(scored, spell.at);
    }
  }
  for (const { at, outs } of spells.values()) for (const line of Object.values(at)) line.outs += outs;

  const byPlayer = new Map<string, FieldingLines>();
  for (const { position, ledger } of ledgers) {
    for (const [player, line] of ledger) byPlayer.set(player, { ...byPlayer.get(player), [position]: line });
  }
  return byPlayer;
}
