// What a later release has taken away from an earlier one's JSON schemas. Gains are no break.

const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems"];
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"];

/** The plain schemas that a value may fit: references followed, and unions of every kind spread out. */
function choicesOf(schema, root) {
  if (schema === false) return [];
  const { $ref, anyOf, oneOf, allOf, enum: values, ...rest } = schema === true ? {} : schema;
  const within = (part) => choicesOf(part, root).map((choice) => merged(rest, choice));
  if ($ref)
    return within(
      $ref
        .split("/")
        .slice(1)
        .reduce((node, key) => node[key], root),
    );
  if (anyOf ?? oneOf) return (anyOf ?? oneOf).flatMap(within);
  if (allOf) {
    const crossed = (sofar, part) => sofar.flatMap((a) => choicesOf(part, root).map((b) => merged(a, b)));
    return allOf.reduce(crossed, [rest]);
  }
  const typeOf = (value) => (value === null ? "null" : typeof value);
  if (values ?? "const" in rest)
    return (values ?? [rest.const]).map((value) => ({ type: typeOf(value), const: value }));
  return [rest.type].flat().map((type) => ({ ...rest, type }));
}

const merged = (a, b) => ({
  ...a,
  ...b,
  type: b.type ?? a.type,
  properties: { ...a.properties, ...b.properties },
  required: [...(a.required ?? []), ...(b.required ?? [])],
});

/** Whether `wide` is of a kind that holds `narrow`, without looking inside. */
const covers = (wide, narrow) =>
  wide.type === undefined ||
  ((wide.type === narrow.type || (wide.type === "number" && narrow.type === "integer")) &&
    (!("const" in wide) || wide.const === narrow.const)) ||
  (wide.type === "integer" && Number.isInteger(narrow.const));

/** The `type` of a command, a frame or an event. */
const tagOf = (choice) => choice.properties?.type?.const ?? choice.properties?.type?.enum?.join();
const nameOf = (choice) => ("const" in choice ? JSON.stringify(choice.const) : (choice.type ?? "anything"));

/**
 * A `request` must still be taken in every form that was. A `reply` must keep every field and value that it had, and
 * may gain fields, values and kinds of object, but no other type. `roots` are the documents that references point into.
 */
export function schemaBreaks(direction, before, after, at = "", roots = [before, after]) {
  const underWay = new Set();

  function compare(old, now, path) {
    const pair = old.$ref && `${old.$ref} ${now.$ref}`;
    if (underWay.has(pair)) return [];
    if (pair) underWay.add(pair);
    const [olds, nows] = [choicesOf(old, roots[0]), choicesOf(now, roots[1])];
    const found = olds.flatMap((choice) => {
      const tag = tagOf(choice);
      const fits = (each) =>
        (covers(each, choice) || (direction === "reply" && isSharper(choice, each))) && (!tag || tagOf(each) === tag);
      const attempts = nows.filter(fits).map((each) => inside(choice, each, tag ? `${path}[${tag}]` : path));
      return attempts.sort((a, b) => a.length - b.length)[0] ?? [`${path} lost ${tag ?? nameOf(choice)}`];
    });
    const isForeign = (each) => !olds.some((choice) => choice.type === each.type || covers(choice, each));
    if (direction === "reply")
      found.push(...nows.filter(isForeign).map((each) => `${path} may now be ${nameOf(each)}`));
    underWay.delete(pair);
    return found;
  }

  /** A reply that was described loosely may be described better. */
  const isSharper = (old, now) => !("const" in old) && covers(old, now);

  function inside(old, now, path) {
    const found = [];
    const [was, is] = [old.required ?? [], now.required ?? []];
    for (const [key, schema] of Object.entries(old.properties ?? {})) {
      const kept = now.properties?.[key];
      found.push(...(kept ? compare(schema, kept, `${path}.${key}`) : [`${path}.${key} is gone`]));
      if (kept && direction === "reply" && was.includes(key) && !is.includes(key))
        found.push(`${path}.${key} may now be left out`);
    }
    for (const part of ["items", "additionalProperties"]) {
      if (typeof old[part] === "object") found.push(...compare(old[part], now[part] ?? {}, `${path}[]`));
    }
    for (const [index, item] of (old.prefixItems ?? []).entries()) {
      found.push(...compare(item, now.prefixItems?.[index] ?? now.items ?? {}, `${path}[${index}]`));
    }
    if (direction === "reply") return found;

    const tighter = [
      ...LOWER_BOUNDS.filter((bound) => now[bound] > (old[bound] ?? -Infinity)),
      ...UPPER_BOUNDS.filter((bound) => now[bound] < (old[bound] ?? Infinity)),
      ...["pattern", "format"].filter((rule) => now[rule] && now[rule] !== old[rule]),
      ...(now.additionalProperties === false && old.additionalProperties !== false ? ["additionalProperties"] : []),
    ];
    return [
      ...found,
      ...is.filter((key) => !was.includes(key)).map((key) => `${path}.${key} is now required`),
      ...tighter.map((rule) => `${path} has a tighter ${rule}`),
    ];
  }

  return compare(before, after, at);
}

/** A route's parameters and bodies as one object, and its successes as another. */
function sidesOf({ parameters = [], requestBody, responses }) {
  const object = (entries, required = []) => ({ type: "object", properties: Object.fromEntries(entries), required });
  const bodies = (content = {}) => object(Object.entries(content).map(([kind, { schema }]) => [kind, schema ?? {}]));
  const request = object(
    [
      ...parameters.map(({ name, schema }) => [name, schema]),
      ...(requestBody ? [["body", bodies(requestBody.content)]] : []),
    ],
    [...parameters.filter((each) => each.required).map(({ name }) => name), ...(requestBody?.required ? ["body"] : [])],
  );
  const successes = Object.entries(responses).filter(([status]) => Number(status) < 400);
  return { request, reply: object(successes.map(([status, { content }]) => [status, bodies(content)])) };
}

export function openApiBreaks(before, after) {
  return Object.entries(before.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, old]) => {
      const [route, now] = [`${method.toUpperCase()} ${path}`, after.paths[path]?.[method]];
      if (!now) return [`${route} is gone`];
      return ["request", "reply"].flatMap((side) =>
        schemaBreaks(side, sidesOf(old)[side], sidesOf(now)[side], `${route} ${side}`, [before, after]),
      );
    }),
  );
}
