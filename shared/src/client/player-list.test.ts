import { expect, test } from "vitest";
import { fetchPlayers } from "./player-list.ts";

test("a cursor goes back to the server as it came", async () => {
  const pages = { "": { players: ["first"], next: "a+b&c#d" }, "a+b&c#d": { players: ["second"], next: null } };
  const get = async (path) => pages[new URL(path, "http://localhost").searchParams.get("cursor")];
  expect(await fetchPlayers(get)).toEqual(["first", "second"]);
});
