import { zipSync } from "fflate";
import { constants, deflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readNumber } from "./number.ts";
import { bytesOf, workbookOf } from "./sheets.support.ts";
import { columnOf, readTable } from "./table.ts";

const read = (bytes, sheet?) => readTable(bytes, "club.csv", { expect: ["Name", "Runs"], sheet });
const cellsOf = (bytes) => read(bytes).rows.map(({ cells }) => cells);
const utf16 = (text, low) =>
  Uint8Array.from([...text].flatMap((c) => [c.charCodeAt(0) & 255, c.charCodeAt(0) >> 8][low ? "slice" : "reverse"]()));

const CLEAN = 'Name,Runs\n"Peña,R",3\nO’Dell,4';
const ROWS = [
  ["Peña,R", "3"],
  ["O’Dell", "4"],
];

test.each([
  ["clean", bytesOf(CLEAN)],
  ["with a byte-order mark", bytesOf(`\ufeff${CLEAN}`)],
  ["in UTF-16", utf16(`\ufeff${CLEAN}`, true)],
  ["in big-endian UTF-16 without a mark", utf16(CLEAN, false)],
  ["in Windows-1252", Uint8Array.from(CLEAN, (c) => (c === "’" ? 0x92 : c.charCodeAt(0)))],
  ["partly in UTF-8", Uint8Array.of(...bytesOf('Name,Runs\n"Peña,R",3\nO'), 0x92, ...bytesOf("Dell,4"))],
  ["with full-width digits", bytesOf(CLEAN.replace("3", "３"))],
  ["with accents as separate marks", bytesOf(CLEAN.normalize("NFD"))],
  ["with mixed line ends and a Ctrl-Z", bytesOf('Name,Runs\r\n"Peña,R",3\rO’Dell,4\n\x1a')],
  ["with semicolons", bytesOf("Name;Runs\nPeña,R;3\nO’Dell;4")],
  ["with tabs", bytesOf("Name\tRuns\nPeña,R\t3\nO’Dell\t4")],
  ["with a declared delimiter", bytesOf("sep=:\nName:Runs\nPeña,R:3\nO’Dell:4")],
  ["with a title and blank rows", bytesOf(`Runs, by name\n\n${CLEAN}\n,\n\n`)],
  ["with padding and other letter case", bytesOf('NAME , runs\n "Peña,R", 3\nO’Dell\u00a0,4,,')],
  ["with the header repeated", bytesOf('Name,Runs\n"Peña,R",3\nName,Runs\nO’Dell,4')],
  [
    "as a workbook",
    workbookOf({ Notes: [["Read me"]], Club: [["A title"], [], ["Name", "Runs"], ["Peña,R", 3], ["O’Dell", 4]] }),
  ],
])("a sheet saved %s reads the same", (_, bytes) => {
  expect(cellsOf(bytes)).toEqual(ROWS);
});

test("rows keep the numbers that a spreadsheet shows", () => {
  const table = read(bytesOf("Title\n\nName,Runs\nAda,1\n\nBea,2"));
  expect([table.header.number, ...table.rows.map((row) => row.number)]).toEqual([3, 4, 6]);
  expect([columnOf(table, "R", "r_u_n s"), columnOf(table, "Hits")]).toEqual([1, -1]);
});

test.each([
  [bytesOf(" \n"), "club.csv: The file is empty."],
  [bytesOf("a,b\n1,2"), "columns such as Name, Runs"],
  [bytesOf('Name,Runs\nAda,1\n"Bea,2\nCy,3'), "Row 3 has a quotation mark"],
  [bytesOf("<!doctype html><title>Sign in</title>"), "web page"],
  [Uint8Array.of(...bytesOf("Name,Runs\n"), 0xcf, 0xe5, 0xf2, 0xf0, 0xee, 0xe2), "Line 2 is in neither UTF-8"],
  [bytesOf("%PDF-1.7"), "PDF"],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 1), "old .xls"],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 1, 2, 3), "not a sheet of text"],
  [workbookOf({ Club: [["Name", "Runs"]] }).subarray(0, 300), "damaged"],
])("a file that cannot be read names the cause: %#", (bytes, cause) => {
  expect(() => read(bytes)).toThrow(cause);
});

describe("a workbook", () => {
  const withCells = (cells, parts?) => cellsOf(workbookOf({ Club: [["Name", "Runs"], cells] }, parts))[0];

  test("gives shared, formatted and calculated values as they are shown", () => {
    const strings = "<sst><si><t>x</t></si><si><r><t>Ruiz </t></r><r><t>&amp; Co</t></r><rPh><t>y</t></rPh></si></sst>";
    const cells = [
      { xml: 't="s"><v>1</v>' },
      { xml: "><f>A1*2</f><v>19.800000000000001</v>" },
      "",
      { xml: "><f>A1</f>" },
    ];
    expect(withCells(cells, { "xl/sharedStrings.xml": strings })).toEqual(["Ruiz & Co", "19.8", "", "#UNCALCULATED"]);
  });

  test("gives dates to the day or to the month, as they are styled", () => {
    const styles =
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="17"/></cellXfs></styleSheet>';
    const cells = [{ xml: 's="1"><v>45738</v>' }, { xml: 's="2"><v>16862</v>' }];
    expect(withCells(cells, { "xl/styles.xml": styles })).toEqual(["2025-03-22", "1946-03"]);
  });

  test("reads the sheet that is asked for, or says which there are", () => {
    const bytes = workbookOf({
      One: [
        ["Name", "Runs"],
        ["Ada", 1],
      ],
      Two: [
        ["Name", "Runs"],
        ["Bea", 2],
      ],
    });
    expect(read(bytes, "two")).toMatchObject({ sheet: "Two", sheets: ["One", "Two"], rows: [{ cells: ["Bea", "2"] }] });
    expect(() => read(bytes, "Three")).toThrow('no sheet "Three", only: One, Two');
  });

  /** An archive of 3 MB whose one part unpacks to 3 GB, and whose directory declares `size`. */
  function swollen(size) {
    const megabyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
    const deflated = Buffer.concat([...Array(3072).fill(megabyte), deflateRawSync("")]);
    const archive = Buffer.from(zipSync({ "xl/workbook.xml": deflated }, { level: 0 }));
    const entry = archive.lastIndexOf("PK\x01\x02");
    const DEFLATE = 8;
    for (const method of [8, entry + 10]) archive.writeUInt16LE(DEFLATE, method);
    for (const unpackedSize of [22, entry + 24]) archive.writeUInt32LE(size, unpackedSize);
    return archive;
  }

  test("that unpacks to gigabytes is refused before it is unpacked", () => {
    expect(() => read(swollen(3 * 2 ** 30))).toThrow("unpacks to 3,072 MB; the limit is 64 MB");
  });

  test("that understates its size is stopped as soon as it passes it", () => {
    expect(() => read(swollen(1000))).toThrow("more than it declares");
  });

  test("cannot fill memory with one far cell", () => {
    const far = { "xl/worksheets/sheet0.xml": '<worksheet><row r="9"><c r="XFD9"><v>1</v></c></row></worksheet>' };
    expect(() => read(workbookOf({ Club: [] }, far))).toThrow("Row 9 has more than 1000 columns");
  });
});

test.each([
  ["5.0", ".", 5],
  ["+2", ".", 2],
  ["−3", ".", -3],
  ["19,8", ",", 19.8],
  ["19,8", null, 19.8],
  ["4,374", ".", 4374],
  ["4.374", ",", 4374],
  ["4,374", ",", 4.374],
  ["1.234,5", null, 1234.5],
  ["1 234", null, 1234],
  ["4,374", null, null],
  ["", ".", null],
  ["0x10", ".", null],
  ["1e999", ".", null],
])("%j with the decimal mark %j is %j", (cell, decimal_mark, value) => {
  expect(readNumber(cell, { decimal_mark })).toBe(value);
});

test("a file's own numbers tell its decimal mark", () => {
  const markOf = (text) => read(bytesOf(text)).decimal_mark;
  expect(["Name;Runs\nA;1,5", "Name;Runs\nA;1.5", "Name;Runs\nA;1,500", "Name,Runs\nA,1"].map(markOf)).toEqual([
    ",",
    ".",
    null,
    ".",
  ]);
});
