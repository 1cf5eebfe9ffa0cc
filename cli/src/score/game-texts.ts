import { FileError } from "@dugout/shared/scoring/file-error";
import { parseJson, readJsonText } from "@dugout/shared/scoring/json-text";
import { gunzipSync } from "node:zlib";

export interface GameText {
  /** Where it is in the file, for messages. */
  place: string;
  json: () => unknown;
}

const MOST_UNPACKED_MB = 500;

function unpack(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_UNPACKED_MB * 2 ** 20 });
  } catch (cause) {
    throw new FileError(`The file is damaged, or unpacks to over ${MOST_UNPACKED_MB} MB.`, { cause });
  }
}

/** In an indented game, the opening brace and the events are on different lines. */
const holdsAGame = (line: string) => line.startsWith("{") && line.includes('"events"');

/** Games one a line, of which each can fail alone; or a single JSON value, which is one game or a list of them. */
export function gameTexts(bytes: Uint8Array): GameText[] {
  const text = readJsonText(unpack(bytes));
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.trim());
  let whole: unknown[];
  try {
    whole = [parseJson(text)].flat();
  } catch (error) {
    if (text.trimStart().startsWith("[") || !lines.some(holdsAGame)) throw error;
    return lines.flatMap((line, index) => (line ? { place: `line ${index + 1}`, json: () => parseJson(line) } : []));
  }
  if (whole.length === 0) throw new FileError("The file has no games.");
  return whole.map((game, index) => ({ place: `game ${index + 1}`, json: () => game }));
}
