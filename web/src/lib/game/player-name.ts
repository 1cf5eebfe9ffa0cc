const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;

function words(name: string): string[] {
  const all = name.trim().split(/\s+/);
  return all.length > 2 ? all.filter((word) => !SUFFIX.test(word)) : all;
}

/** All but the first name, so that De La Cruz stays whole. */
export function surname(name: string): string {
  const parts = words(name);
  return parts.slice(parts.length > 1 ? 1 : 0).join(" ");
}

export function initials(name: string): string {
  const [first = "", ...rest] = words(name);
  return [first, rest.at(-1) ?? ""].map(([letter]) => letter?.toUpperCase() ?? "").join("");
}
