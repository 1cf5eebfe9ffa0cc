import { TableRows } from "@dugout/shared/protocol/backup";
import { createReadStream, createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { z } from "zod";

// A backup is gzipped JSON, a part on each line: the head, the tables' rows, the games, and the end.

export const FORMAT = { format: "dugout-backup", version: 1 } as const;

const Head = z.object({ format: z.literal(FORMAT.format), version: z.int(), taken_at: z.int() });

const Part = z.union([
  z.object({ table: z.string(), page: TableRows }),
  // What is inside a game is for the server to judge.
  z.object({ game: z.string(), packed: z.looseObject({}) }),
  z.object({ end: z.literal(true) }),
]);

export type Line = z.infer<typeof Head> | z.infer<typeof Part>;

/** Only its owner can read it, and it takes its name only when it is whole, so a failure spoils no earlier backup. */
export async function writeBackup(path: string, lines: AsyncIterable<Line>): Promise<void> {
  async function* text() {
    for await (const line of lines) yield `${JSON.stringify(line)}\n`;
  }
  const draft = `${path}.${process.pid}.part`;
  try {
    await pipeline(text, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw syscall ? new Error(`Cannot write ${path} (${code}).`) : error;
  }
}

async function* linesOf(path: string): AsyncGenerator<string> {
  const text = createGunzip().setEncoding("utf8");
  // Whichever of the two streams fails, the loop below hears of it.
  pipeline(createReadStream(path), text).catch(() => undefined);
  let rest = "";
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      const lines = chunk.split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      yield* lines;
    }
  } catch (cause) {
    const { code, syscall, message } = cause as NodeJS.ErrnoException;
    if (syscall) throw new Error(`Cannot read ${path} (${code}).`, { cause });
    throw new Error(`${path} is damaged, or is not a backup: it does not unzip (${message}).`, { cause });
  }
  if (rest) yield rest;
}

function parse<Value>(schema: z.ZodType<Value>, line: string): Value | undefined {
  try {
    return schema.safeParse(JSON.parse(line)).data;
  } catch {
    return undefined;
  }
}

/** It throws at the first line that is wrong, so read it through once before acting on any. */
export async function* readBackup(path: string): AsyncGenerator<Line> {
  let [number, begun, ended] = [0, false, false];
  for await (const raw of linesOf(path)) {
    number++;
    // An editor may have left blank lines, or a byte-order mark, which `trim` takes too.
    const text = raw.trim();
    if (!text) continue;
    const line = begun ? parse(Part, text) : parse(Head, text);
    if (!line && !begun) throw new Error(`${path} is not a file that \`dugout backup\` wrote.`);
    if (!line || ended) throw new Error(`${path} is damaged at line ${number}.`);
    if ("version" in line && line.version !== FORMAT.version) {
      throw new Error(`${path} is a backup of version ${line.version}. Upgrade Dugout to restore it.`);
    }
    [begun, ended] = [true, "end" in line];
    yield line;
  }
  if (!ended) throw new Error(`${path} is cut short after line ${number}.`);
}
