import { ServiceError } from "./service-error.ts";

// Almost any field of a service's reply can be null, absent or of another type. Each reader gives null for what it cannot use.

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

export function asText(value: unknown, most = 80): string | null {
  if (typeof value !== "string") return null;
  const text = value.replace(/[\p{Cc}\s]+/gu, " ").trim();
  return text.slice(0, most).toWellFormed().trimEnd() || null;
}

/** An id, bare or inside the record that it names. A long one is refused, since cutting it could join two records. */
export function asId(value: unknown, key = "id"): string | null {
  const id = isFields(value) ? (value[key] ?? value.id) : value;
  if (typeof id === "number") return Number.isSafeInteger(id) ? `${id}` : null;
  return typeof id === "string" && id.length <= 80 ? asText(id) : null;
}

/** The services' own ids are numbers, and they want them back as such. */
export const asServiceId = (id: string): string | number => (/^(0|[1-9]\d{0,14})$/.test(id) ? Number(id) : id);

export function asNumber(value: unknown): number | null {
  const number = typeof value === "string" && /^[+-]?(\d+(\.\d+)?|\.\d+)$/.test(value.trim()) ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : null;
}

export function asWhole(value: unknown, least = 0, most = 9999): number | null {
  const number = asNumber(value);
  return number !== null && Number.isInteger(number) && number >= least && number <= most ? number : null;
}

export const asFlag = (value: unknown): boolean => [true, 1, "1", "true", "True"].includes(value as string);

export function asPicture(value: unknown): string | null {
  const url = typeof value === "string" ? URL.parse(value.trim()) : null;
  return url && /^https?:$/.test(url.protocol) && url.href.length <= 500 ? url.href : null;
}

export function asColor(value: unknown): string | null {
  const digits = /^#?([0-9a-f]{6})$/i.exec(asId(value) ?? "")?.[1];
  return digits ? `#${digits.toLowerCase()}` : null;
}

/** Zero stands for nobody. A number that arrived with an exponent has lost digits, and would name a stranger. */
export function asDiscordId(value: unknown): string | null {
  const id = asId(value);
  return id && /^[1-9]\d{0,19}$/.test(id) ? id : null;
}

/** `pos_1` to `pos_8`, in order. */
export function positionsOf(player: Fields): string[] {
  const listed = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => asText(player[`pos_${n}`])?.toUpperCase() ?? "");
  return [...new Set(listed.filter((position) => /^[A-Z1-3]{1,2}$/.test(position)))];
}

export const picturesOf = (player: Fields) => ({
  image: asPicture(player.image),
  image2: asPicture(player.image2),
  headshot: asPicture(player.headshot),
  vanity_card: asPicture(player.vanity_card),
});

/** One page of a list, under any of its names or bare. `count` is null when the reply gives none. */
export function pageIn(reply: unknown, ...names: [string, ...string[]]): { rows: Fields[]; count: number | null } {
  const rows = Array.isArray(reply) ? reply : names.map((name) => fieldsOf(reply)[name]).find(Array.isArray);
  if (!rows) throw new ServiceError("malformed", `The service's reply has no list of ${names[0]}.`);
  return { rows: rows.map(fieldsOf), count: asWhole(fieldsOf(reply).count, 0, Infinity) };
}

export const cutShort = (things: string, got: number, count: number) =>
  new ServiceError("malformed", `The service counted ${count} ${things} but sent ${got}.`);

/** A list that must be whole. */
export function listIn(reply: unknown, ...names: [string, ...string[]]): Fields[] {
  const { rows, count } = pageIn(reply, ...names);
  if (count !== null && rows.length < count) throw cutShort(names[0], rows.length, count);
  return rows;
}
