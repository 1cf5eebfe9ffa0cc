import { SheetError } from "./sheet-error.ts";

// Every runtime has it, but this package compiles without any runtime's types.
declare const TextDecoder: new (label: string, options?: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** By its byte-order mark or, without one, by the zero half of each Latin letter. */
function utf16Of(bytes: Uint8Array): Encoding | null {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= head.length / 4) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

function strictUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/**
 * Excel's plain CSV is Windows-1252, and a file that was pasted together can hold that and UTF-8, so each stretch of
 * bytes above 127 is decoded by itself. Western text has one or two in a row; a whole word of them is another code page.
 */
function legacyText(bytes: Uint8Array): string {
  const western = new TextDecoder("windows-1252").decode(bytes);
  return western.replace(/\P{ASCII}+/gu, (stretch, at: number) => {
    const utf8 = stretch.length > 1 ? strictUtf8(bytes.subarray(at, at + stretch.length)) : null;
    if (utf8 !== null || stretch.length < 4 || new Set(stretch).size < 3) return utf8 ?? stretch;
    const line = western.slice(0, at).split("\n").length;
    throw new SheetError(
      `Line ${line} is in neither UTF-8 nor Windows-1252. Save the sheet as "CSV UTF-8" or as xlsx.`,
    );
  });
}

export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const wide = utf16Of(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : strictUtf8(bytes);
  if (wide ? text?.includes("\0") : bytes.includes(0)) {
    throw new SheetError("This is not a sheet of text. Save it as CSV or xlsx.");
  }
  return text === null ? { text: legacyText(bytes), encoding: "windows-1252" } : { text, encoding: wide ?? "utf-8" };
}
