import { expect, test } from "vitest";
import { draftOf, fromSaved, lineupOf, toSaved } from "./lineup-draft.ts";

const team = {
  players: [
    { id: "home:ada", source_id: "ada" },
    { id: "bo", unavailable: "injured" },
    { id: "cy" },
    { id: "ace" },
    { id: "today" },
  ],
};
const slot = (player, position) => ({ player, position });
const proposed = { slots: [slot("cy", "SS"), slot("home:ada", "CF")], starter: "today" };

test("an order is saved under the league's ids, and found again under another game's", () => {
  const saved = toSaved(team, proposed.slots);
  expect(saved).toEqual([slot("cy", "SS"), slot("ada", "CF")]);
  expect(fromSaved(team, saved, proposed)).toEqual({ slots: proposed.slots, missing: 0 });
});

test("an injured man gives way to the one proposed for his position, and the pitcher's slot goes to today's starter", () => {
  expect(fromSaved(team, [slot("ada", "CF"), slot("bo", "SS"), slot("ace", "P")], proposed)).toEqual({
    slots: [slot("home:ada", "CF"), slot("cy", "SS"), slot("today", "P")],
    missing: 1,
  });
});

test("a starter has a batting slot only when there is no DH", () => {
  const withDh = [
    { player: "cy", order: 1, position: "DH" },
    { player: "ace", order: null, position: "P" },
  ];
  expect(lineupOf(draftOf(withDh))).toEqual(withDh);
  const without = [{ player: "ace", order: 1, position: "P" }];
  expect(lineupOf(draftOf(without))).toEqual(without);
});
