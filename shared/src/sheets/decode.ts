import { SheetError } from "./sheet-error.ts";

// Every runtime has it, but this package compiles without any runtime's types.
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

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

/** Text that is neither UTF-16 nor valid UTF-8 is taken for Windows-1252, which is what Excel's plain CSV is. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const wide = utf16Of(bytes);
  const utf8 = wide ? null : strictUtf8(bytes);
  const encoding = wide ?? (utf8 === null ? "windows-1252" : "utf-8");
  const text = utf8 ?? new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) throw new SheetError("This is not a sheet of text. Save it as CSV or xlsx.");
  return { text, encoding };
}
