import { expect, test } from "vitest";
import { RosterUpdate } from "../../protocol/sheets.ts";
import { bytesOf, csvOf, hitter, listed, pitcher } from "../sheets.support.ts";
import { planRosters } from "./plan.ts";
import { readRosters } from "./read-rosters.ts";

const ASH = { id: "ash", code: "ASH", name: "Ashby Millers", color: "#112233", division: "East" };

function plan(records, players = [], unlisted = "keep") {
  const planned = planRosters(readRosters(bytesOf(csvOf(records)), "rosters.csv"), { teams: [ASH], players }, unlisted);
  RosterUpdate.parse(planned.update);
  return planned;
}
const places = ({ update }) => update.players.map(({ id, team_id }) => `${id} ${team_id}`);

test("a sheet makes clubs and players, and finds a club by its code or its name", () => {
  const { update, report } = plan([
    { Team: "Bay Herons", Name: "Ada Ruiz", Pos: "ss/OF", Bats: "Both", Colour: "AA0011", Division: "West" },
    { Team: "bay herons", Name: "Ada Ruiz Jr.", Pos: "SP", Status: "Minors", Throws: "L" },
    { Team: "ashby millers", Name: "Cy Voss", player_id: 7, Image: "https://cards.test/7.png" },
    { Team: "Bayonne Tugs", Name: "Ada Ruiz" },
    { Team: "FA", Name: "Dee Park" },
  ]);
  expect(report).toMatchObject({ imported: 5, problems: [] });
  expect(update.teams).toMatchObject([
    { id: "bay-herons", code: "BAY", color: "#aa0011", division: "West" },
    ASH,
    { code: "BAY2" },
  ]);
  expect(update.players).toMatchObject([
    { id: "ada-ruiz", team_id: "bay-herons", positions: ["SS", "LF", "CF", "RF"], bats: "S", status: "active" },
    { id: "ada-ruiz-jr", team_id: "bay-herons", throws: "L", status: "reserve" },
    { id: "7", team_id: "ash", image: "https://cards.test/7.png" },
    { id: "ada-ruiz-2", team_id: "bayonne-tugs" },
    { id: "dee-park", team_id: null },
  ]);
});

test("a second sheet moves the players that the league has, and can release those it leaves out", () => {
  const players = [
    listed("1", "Ada Ruiz", { team: "BAY" }),
    listed("2", "Cy Voss", { team: "ASH" }),
    listed("3", "Dee Park", { team: "BAY" }),
  ];
  const planned = plan([{ Team: "ASH", Name: "ADA RUIZ" }], players, "release");
  expect([places(planned), planned.update.released]).toEqual([["1 ash"], [{ player_id: "2", team_id: "ash" }]]);
  expect(planned.report.rows[0]).toMatchObject({
    player: { name: "Ada Ruiz" },
    reason: "Moves from BAY to Ashby Millers.",
  });
  expect(plan([{ Team: "ASH", Name: "Ada Ruiz" }], players).update.released).toEqual([]);
});

test("a ratings sheet serves as a roster, and an initial alone never moves a man from another club", () => {
  const players = [
    listed("1", "Okafor,T", { team: "BAY", positions: ["C"] }),
    listed("2", "Rafael Peña", { team: "ASH" }),
  ];
  expect(plan([pitcher({ TM: "ASH" })], players).update.players).toMatchObject([
    { id: "okafor-t", name: "T. Okafor", positions: ["P"] },
  ]);
  const traded = plan([hitter({ TM: "ASH" }), hitter({ TM: "BAY", Location: "M" })], players);
  expect([places(traded), traded.report.skipped]).toEqual([["2 ash"], 1]);
});

test("repeats and unreadable values are reported by row and column", () => {
  const { report } = plan([
    { Team: "ASH", Name: "Ada Ruiz", Pos: "goalie", Image: "javascript:alert(1)" },
    { Team: "ASH", Name: "Ada Ruiz" },
    { Team: "", Name: "Cy Voss" },
    { Team: "ASH", Name: "" },
  ]);
  expect(report).toMatchObject({ imported: 2, failed: 2 });
  expect(report.problems.map(({ row, column }) => `${row} ${column}`)).toEqual([
    "2 Pos",
    "2 Image",
    "3 null",
    "4 Team",
    "5 Name",
  ]);
});

test("a sheet with no team column is refused by name", () => {
  expect(() => plan([{ Name: "Ada Ruiz", Pos: "C" }])).toThrow("rosters.csv: It needs a column headed Team.");
});
