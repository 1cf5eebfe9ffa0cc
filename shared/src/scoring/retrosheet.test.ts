import { expect, test } from "vitest";
import { given } from "../game/scorecard.support.ts";
import { enterGame } from "./recorded-game.ts";
import { retrosheetPlay } from "./retrosheet-play.ts";
import { readablePart, readEventFile } from "./retrosheet-reader.support.ts";
import { retrosheetFile, retrosheetFileName } from "./retrosheet.ts";
import { sampleGame } from "./sample-game.support.ts";
import { boxOf, from, lastScored } from "./scorebook.support.ts";

const fileOf = ({ state, log }) => retrosheetFile(state.setup, log, "2026-04-01");

test.each([
  ["0 out, -2-", "single line RF 2-H B-2/1 E9", "S9/L.2-H(RBI);B-2(E9)"],
  ["0 out, 1--", "double LF 1xH B-3:throw", "D7.1XH(72);B-3"],
  ["0 out, 1--", "HR 1-H B-H", "HR/F.1-H"],
  ["0 out, 1-3", "ground_out SS 3-H 1x2 Bx1", "64(1)3/GDP/G.3-H(NR)"],
  ["1 out, 1-3", "ground_out 1B 3-H 1x2 Bx1", "3(B)6(1)/GDP/G.3-H(NR)"],
  ["0 out, 12-", "ground_out 3B 2x3 1x2 Bx1", "5(2)4(1)3/TP/G"],
  ["0 out, -2-", "ground_out SS 2x3 Bx1", "63/DP/G.2X3(35)"],
  ["0 out, ---", "ground_out Bx1", "99/G"],
  ["0 out, 1--", "fielders_choice ground 2B 1x2 B-1", "46(1)/FO/G.B-1"],
  ["0 out, --3", "fielders_choice ground 3B 3xH B-1", "FC5/G.3XH(52);B-1"],
  ["0 out, 1--", "air_out line SS 1x1 Bx1", "6/DP/L.1X1(63)"],
  ["0 out, --3", "error fly CF 3-H B-1/out E8", "E8/SF/F.3-H(RBI);B-1"],
  ["0 out, 1--", "sacrifice_bunt ground P 1-2 B-1/out E1", "FC1/SH/BG.1-2;B-1(E1)"],
  ["0 out, ---", "strikeout B-1:passed_ball", "K+PB.B-1"],
  ["0 out, 1-3", "strikeout 3-H:wild_pitch 1-2:steal Bx1", "K+SB2.3-H(WP)(NR)"],
  ["0 out, 1--", "strikeout 1x1:pickoff Bx1", "K+PO1(23)/DP"],
  ["0 out, -2-", "walk 2-3:steal B-1", "W+SB3"],
  ["0 out, 12-", "stolen_base 2-3:steal 1-2:steal", "SB3;SB2"],
  ["0 out, 1--", "stolen_base 1x3:steal/2 E2", "SB2.1X3(25)(E2)"],
  ["0 out, 1--", "caught_stealing 1-2:steal/out E4", "CS2(E4).1-2"],
  ["0 out, 1--", "pickoff 1-3/1 E1", "PO1(E1).1-3"],
  ["0 out, 1--", "other_advance E2", "OA.1-1(E2)"],
  ["0 out, 1--", "interference 1-2 B-1 E2", "C/E2.1-2"],
  ["0 out, 1--", "indifference 1-2", "DI.1-2"],
  ["0 out, ---", "foul_error E5", "FLE5"],
])("%s: %s is %s, and reads back", (situation, text, notation) => {
  const game = from(`top 1, ${situation}`, text);
  expect(retrosheetPlay(lastScored(game))).toBe(notation);
  const { batting, pitching, fielding } = readablePart(boxOf(game));
  expect(readEventFile(fileOf(game))).toMatchObject({ batting, pitching, fielding });
});

test("a whole game has its header, lineups, changes and earned runs", () => {
  const { setup, log } = enterGame(sampleGame());
  const records = retrosheetFile(setup, log, "2026-04-01").split("\r\n");
  expect(retrosheetFileName(setup, "2026-04-01")).toBe("2026MLR.EVN");
  expect(records.slice(0, 5)).toEqual([
    "id,MLR202604010",
    "version,2",
    "info,visteam,HER",
    "info,hometeam,MLR",
    "info,date,2026/04/01",
  ]);
  expect(records).toEqual(
    expect.arrayContaining([
      "info,save,hr2",
      'start,a9,"Cy Irwin",0,9,10',
      'start,ap,"Joe Judd",0,0,1',
      "data,er,hp,1",
    ]),
  );
  expect(records.join("\n")).toContain('play,8,0,a8,??,,NP\nsub,ab1,"Mel Kerr",0,8,11\nplay,8,0,ab1,??,,S8/G');
});

test("the extra-inning runner is placed after the changes that open his inning", () => {
  const file = fileOf(
    from("top 10, 0 out, ---", "ab1 PR 9, hr1 P, single 2-H B-1", { rules: { extra_inning_runner: true } }),
  );
  expect(file).toContain('sub,hr1,"HR1",1,0,1\r\nradj,ab1,2\r\nplay,10,0,a1,??,,S.2-H(UR)\r\n');
});

test("a fielder who was doubled up and left alone is named again", () => {
  const shuffled = given("top 1, 0 out, ---").substitute("home", ["h6", 6, "SS"], ["h6", 6, "LF"]);
  expect(readEventFile(fileOf(shuffled.record("air_out", "Bx1", { fielder: "SS" }))).fielding).toMatchObject({
    h5: { po: 1 },
  });
});

test("names, ids and codes cannot break a record", () => {
  const game = sampleGame();
  game.teams.away.players[0].name = 'Zoë "Z", O\'Dëa\r\nplay,1,0,x';
  for (const team of Object.values(game.teams)) team.code = 'a,"';
  const renamed = JSON.stringify(game).replaceAll('"a1"', '"a long, odd id"').replaceAll('"a2"', '"another one"');
  const { setup, log } = enterGame(JSON.parse(renamed));
  const file = retrosheetFile(setup, log, "2026-04-01");
  expect(file).toMatch(/^[ -~\r\n]+$/);
  expect(file).toContain("start,zoezz801,\"Zoe 'Z', O'Dea play,1,0,x\",0,1,2");
  expect(readEventFile(file)).toMatchObject({
    info: { visteam: "AX1", hometeam: "AX2" },
    batting: { bircs801: { "2b": 1 } },
  });
});
