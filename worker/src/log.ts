type Fields = Record<string, string | number | boolean | null | undefined>;

const URL_PAST_HOST = /(https?:\/\/[^/\s]+)\/\S*/g;

/**
 * An error's name and message, without its stack. Two things in a message can be secret: the path of a URL (webhooks,
 * push endpoints) and the bound values that drizzle appends to a failed query.
 */
export function describeError(error: unknown): string {
  const root = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const text = root instanceof Error ? `${root.name}: ${root.message}` : String(root);
  return text
    .replace(/\nparams:[^]*/, "")
    .replace(URL_PAST_HOST, "$1/…")
    .slice(0, 500);
}

/** The id of the game that a request's path is about, if it is about one. */
export const gameIn = (path: string) => /\/(?:games|injury-offers)\/(?!import$)([\w-]{1,64})(?:\/|$)/.exec(path)?.[1];

const line = (level: string, event: string, fields: Fields) => JSON.stringify({ level, event, ...fields });

/** One JSON object a line. `event` is a snake_case name; pass `game_id` whenever there is a game. */
export const log = {
  info: (event: string, fields: Fields = {}) => console.log(line("info", event, fields)),
  warn: (event: string, fields: Fields = {}) => console.warn(line("warn", event, fields)),
  error: (event: string, error: unknown, fields: Fields = {}) =>
    console.error(line("error", event, { ...fields, error: describeError(error) })),
};
