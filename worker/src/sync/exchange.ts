const MAX_REPLY_MB = 16;

/** A reply with its body read. */
export interface Exchange {
  ok: boolean;
  status: number;
  headers: Headers;
  text: string;
}

/**
 * One request to an outside service, which has `seconds` for the whole of its reply. No redirect is followed, since a
 * secret would go with it. When nothing usable comes back it gives the reason, to finish "The service ...".
 */
export async function exchange(url: URL | string, init: RequestInit, seconds: number): Promise<Exchange | string> {
  // AbortSignal.timeout cannot be cancelled, and its timer would keep an object awake.
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), seconds * 1000);
  try {
    const { ok, status, headers, body } = await fetch(url, { ...init, redirect: "manual", signal: deadline.signal });
    let text = "";
    for await (const chunk of body?.pipeThrough(new TextDecoderStream()) ?? []) {
      text += chunk;
      if (text.length > MAX_REPLY_MB * 2 ** 20) return `sent over ${MAX_REPLY_MB} MB for`;
    }
    return { ok, status, headers, text };
  } catch {
    return deadline.signal.aborted ? `took over ${seconds} s to answer` : "did not answer";
  } finally {
    clearTimeout(timer);
  }
}

/** JSON in which a whole number too long for a double, such as a Discord id, becomes a string of all its digits. */
export function parseKeepingDigits(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  return JSON.parse(text, (_key, value: unknown, context?: { source?: string }) =>
    typeof value === "number" && !Number.isSafeInteger(value) && /^\d+$/.test(context?.source ?? "")
      ? context?.source
      : value,
  );
}

/** Far deeper than any reply of the services, and far short of what would overflow the stack of whatever reads it. */
const MOST_LEVELS = 50;

const isShallow = (value: unknown, levels = MOST_LEVELS): boolean =>
  typeof value !== "object" ||
  value === null ||
  (levels > 0 && Object.values(value).every((inner) => isShallow(inner, levels - 1)));

/** The reply's JSON, or undefined if it is not JSON that we can use. */
export function jsonOf({ text }: Exchange): unknown {
  try {
    const json = parseKeepingDigits(text);
    return isShallow(json) ? json : undefined;
  } catch {
    return undefined;
  }
}
