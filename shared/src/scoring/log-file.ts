import { z } from "zod";
import type { GameEvent } from "../game/event.ts";
import type { GameSetup } from "../game/setup.ts";
import { view } from "../game/view.ts";
import { VISIBILITIES, type Visibility } from "../protocol/games.ts";
import { FileError, parseOrExplain } from "./file-error.ts";
import { parseJson, readJsonText } from "./json-text.ts";
import { eventSchema, setupSchema } from "./log-schema.ts";

const FORMAT = "dugout-log";
const VERSION = 1;
const MAX_LOG_EVENTS = 20_000;

/** A whole game: enough to check its dice, and to open it on another server. */
export interface LogFile {
  format: typeof FORMAT;
  version: typeof VERSION;
  visibility: Visibility;
  setup: GameSetup;
  events: readonly GameEvent[];
}

/** A file gets passed around, so it holds only what a spectator may see, whoever asks for it. */
export function logFile(setup: GameSetup, log: readonly GameEvent[], visibility: Visibility = "public"): LogFile {
  return {
    format: FORMAT,
    version: VERSION,
    visibility,
    setup,
    events: log.flatMap((event) => view(event, null) ?? []),
  };
}

const fileSchema = z.object({
  version: z.literal(VERSION),
  visibility: z.enum(VISIBILITIES),
  setup: setupSchema,
  events: z.array(eventSchema).max(MAX_LOG_EVENTS),
});

/** Checks the file's shape, and throws a `FileError` that names the cause. `checkLog` then checks its sense. */
export function readLogFile(bytes: Uint8Array): LogFile {
  const json = parseJson(readJsonText(bytes));
  const head = z.object({ format: z.literal(FORMAT), version: z.unknown().optional() }).safeParse(json);
  if (!head.success) throw new FileError(`This is not a game's log. Export the game with the format "log".`);
  const { version } = head.data;
  if (typeof version === "number" && version > VERSION) {
    throw new FileError(`This log has the version ${version}, and this Dugout reads version ${VERSION}.`);
  }
  parseOrExplain(fileSchema, json);
  // As it came, and not as parsed: a log is kept to the letter.
  return json as LogFile;
}
