import fc from "fast-check";

const JUNK = [null, true, false, -1, 0, 1, 2, 3, 4, 0.5, 1e9, "", "x", "__proto__", "constructor", [], [[]], {}];

/** Every place in a JSON value, grouped so that the same key of many like things counts once. */
function placesIn(value, path = [], kind = "", kinds = new Map()) {
  for (const [key, inner] of typeof value === "object" && value ? Object.entries(value) : []) {
    const own = `${kind}.${/^\d+$/.test(key) ? (inner?.type ?? inner?.step ?? "") : key}`;
    if (!kinds.has(own)) kinds.set(own, []);
    kinds.get(own).push({ path: [...path, key], value: inner });
    placesIn(inner, [...path, key], own, kinds);
  }
  return kinds;
}

/**
 * Slips in a JSON value, for `withSlips`: a value is dropped, doubled, made junk, or given what a like place holds. Each
 * kind of place under `root` is as likely as any other, so that a rare event is hit as often as a play.
 */
export function slipsIn(json, root = []) {
  const kinds = [
    ...placesIn(
      root.reduce((value, key) => value[key], json),
      root,
    ).values(),
  ];
  const pick = (items) => fc.noBias(fc.nat(items.length - 1)).map((index) => items[index]);
  const slip = pick(kinds).chain((places) =>
    fc.record(
      {
        path: pick(places).map(({ path }) => path),
        change: fc.oneof(
          pick(["drop", "double"]),
          pick(JUNK).map((value) => ({ value })),
          pick(places).map(({ value }) => ({ value })),
        ),
      },
      { noNullPrototype: true },
    ),
  );
  return fc.array(slip, { minLength: 1, maxLength: 2 });
}

/** The bytes of the file with those slips made. */
export function withSlips(json, slips) {
  const copy = JSON.parse(JSON.stringify(json));
  for (const { path, change } of slips) {
    const own = (value, key) => (typeof value === "object" && value && Object.hasOwn(value, key) ? value[key] : null);
    const [parent, key] = [path.slice(0, -1).reduce(own, copy), path.at(-1)];
    if (typeof parent !== "object" || !parent) continue;
    if (typeof change === "object") parent[key] = structuredClone(change.value);
    else if (!Array.isArray(parent)) delete parent[key];
    else parent.splice(key, 1, ...(change === "double" ? [parent[key], structuredClone(parent[key])] : []));
  }
  return new TextEncoder().encode(JSON.stringify(copy));
}
