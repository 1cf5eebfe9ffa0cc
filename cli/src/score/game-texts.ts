import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { FileError } from "@dugout/shared/scoring/file-error";
import { readJsonText } from "@dugout/shared/scoring/json-text";

export interface GameText {
  /** Where it is in the file, for messages. */
  place: string;
  json: () => unknown;
}

const MOST_UNPACKED_BYTES = 500 * 2 ** 20;

function unpack(bytes: Buffer, file: string): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_UNPACKED_BYTES });
  } catch (cause) {
    throw new Error(`${file} is damaged, or unpacks to over ${MOST_UNPACKED_BYTES / 2 ** 20} MB.`, { cause });
  }
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    throw new FileError(`This is not one whole game as JSON (${error instanceof Error ? error.message : error}).`);
  }
}

/** Games one a line. A file that is a single JSON value, one game or a list of them, is read as that. */
export async function readGameTexts(file: string): Promise<GameText[]> {
  const bytes = await (file === "-" ? buffer(process.stdin) : readFile(file)).catch((cause: NodeJS.ErrnoException) => {
    const why = { ENOENT: "there is no such file", EISDIR: "it is a folder" }[cause.code ?? ""] ?? cause.message;
    throw new Error(`${file} cannot be read: ${why}.`);
  });
  const text = readJsonText(unpack(bytes, file));
  try {
    const whole: unknown[] = [JSON.parse(text)].flat();
    return whole.map((game, index) => ({ place: `game ${index + 1}`, json: () => game }));
  } catch {
    return text
      .split(/\r\n|\r|\n/)
      .flatMap((line, index) =>
        line.trim() ? { place: `line ${index + 1}`, json: () => parseLine(line.trim()) } : [],
      );
  }
}
