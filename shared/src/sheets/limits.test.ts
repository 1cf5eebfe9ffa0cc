import { zipSync } from "fflate";
import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { readSeason } from "../cards/season/read-season.ts";
import { workbookOf } from "./sheets.support.ts";
import { readTable } from "./table.ts";

const read = (bytes) => () => readTable(bytes, "club.xlsx", { expect: ["Name", "Runs"] });

test("a file has 64 MB", () => {
  expect(read(new Uint8Array(64 * 2 ** 20 + 1))).toThrow("over 64 MB");
});

test("a workbook has 255 sheets", () => {
  const sheets = (length) =>
    Object.fromEntries(
      Array.from({ length }, (_, n) => [
        `S${n}`,
        [
          ["Name", "Runs"],
          ["Ada", 1],
        ],
      ]),
    );
  expect(read(workbookOf(sheets(255)))).not.toThrow();
  expect(read(workbookOf(sheets(256)))).toThrow("more than 255 sheets");
});

test("a sheet has 8 million cells, the blanks before a far one included", () => {
  const rows = Array.from({ length: 8001 }, (_, n) => `<row r="${n + 1}"><c r="ALL${n + 1}"><v>1</v></c></row>`);
  const parts = { "xl/worksheets/sheet0.xml": `<worksheet>${rows.join("")}</worksheet>` };
  expect(read(workbookOf({ Club: [] }, parts))).toThrow("more than 8,000,000 cells");
});

test("a season's archive unpacks to 128 MB", () => {
  const bytes = Buffer.from(zipSync({ "Batting.csv": randomBytes(200_000) }));
  const DECLARED_SIZE = 24;
  bytes.writeUInt32LE(128 * 2 ** 20 + 1, bytes.lastIndexOf("PK\x01\x02") + DECLARED_SIZE);
  expect(() => readSeason([{ name: "season.zip", bytes }])).toThrow("unpacks to over 128 MB");
});
