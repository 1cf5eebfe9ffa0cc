import { surname } from "@dugout/shared/scoring/names";

/** "RD" of "Ramon De La Cruz", and "LO" of a sheet's "Ortiz,L". */
export function initials(name: string): string {
  const last = surname(name);
  const first = name.replace(last, "").replace(/^[\s,]+/, "");
  return [first, last].map(([letter]) => letter?.toUpperCase() ?? "").join("");
}
