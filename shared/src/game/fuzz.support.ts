import fc from "fast-check";

/** `FUZZ=20 npm test -- shared fuzz` runs each property twenty times as often. */
const TIMES = Number(process.env.FUZZ ?? 1);

export const holds = (runs, ...property) => fc.assert(fc.property(...property), { seed: 108, numRuns: runs * TIMES });

const isGroup = (value) => typeof value === "object" && value !== null;

const JUNK = fc.oneof(
  fc.constantFrom(null, true, "", "__proto__", "constructor", -1, 0, 0.5, 1e308, [], {}),
  fc.integer({ min: 0, max: 21 }),
  fc.jsonValue({ maxDepth: 2 }),
);

/** `route` leads down into the JSON. Borrowing a neighbour's value and nudging a number often leave it valid. */
const EDIT = fc.record({
  route: fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 8 }),
  depth: fc.constantFrom(8, 8, 8, 8, 4, 3, 2, 1),
  kind: fc.constantFrom("borrow", "borrow", "nudge", "nudge", "junk", "drop", "rename"),
  junk: JUNK,
});

function edit(json, { route, depth, kind, junk }) {
  const pick = (group, number) => Object.keys(group)[number % Object.keys(group).length];
  let [parent, key] = [json, pick(json, route[0])];
  for (const number of route.slice(1, depth)) {
    if (!isGroup(parent[key]) || Object.keys(parent[key]).length === 0) break;
    [parent, key] = [parent[key], pick(parent[key], number)];
  }
  if (key === undefined) return;
  const old = parent[key];
  if (kind === "junk") parent[key] = structuredClone(junk);
  else if (kind === "nudge" && typeof old === "number") parent[key] += route[7] % 2 ? 1 : -1;
  else if (kind === "nudge" || kind === "borrow") parent[key] = structuredClone(parent[pick(parent, route[7])]);
  else if (Array.isArray(parent)) parent.splice(key, 1);
  else {
    delete parent[key];
    const name = isGroup(junk) ? "other" : `${junk}`;
    if (kind === "rename")
      Object.defineProperty(parent, name, { value: old, enumerable: true, configurable: true, writable: true });
  }
}

/** Copies of this JSON with a few things changed. */
export function damaged(json, most = 3) {
  const text = JSON.stringify(json);
  return fc.array(EDIT, { minLength: 1, maxLength: most }).map((edits) => {
    const copy = JSON.parse(text);
    for (const each of edits) edit(copy, each);
    return JSON.parse(JSON.stringify(copy));
  });
}

/** What `read` gives, or null if it refuses with this kind of error and a message that is fit to show. */
export function readOrRefuse(Refusal, read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal) || !/\w{3}/.test(error.message) || error.message.includes("[object")) throw error;
    return null;
  }
}

const SCRAPS = [
  ..."0123456789*+-/,.;()eEwWsrcTb'\" \n#<>&ñ",
  "__proto__",
  "constructor",
  "99",
  "pb-",
  "Mar",
  "\0",
  "\ud800",
];
const scrap = fc.array(fc.constantFrom(...SCRAPS), { maxLength: 3 }).map((scraps) => scraps.join(""));

/** One of the samples with a few stretches cut out or replaced. */
export const mangled = (...samples) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat(2), scrap), { maxLength: 4 }))
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [at, cut, put]) =>
          text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
        sample,
      ),
    );

/** These bytes with one changed, or cut short. */
export const damagedBytes = (bytes) =>
  fc
    .tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.option(fc.noBias(fc.nat(255)), { freq: 8 }))
    .map(([at, byte]) => (byte === null ? bytes.slice(0, at) : Uint8Array.from(bytes).with(at, byte)));
