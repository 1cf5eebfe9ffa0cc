import { createExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { z } from "zod";
import { app } from "./app.ts";

let served;

/** The OpenAPI document as it is served, and its operations, each with its `method` and its `path` under /api/v1. */
export async function contract() {
  if (served) return served;
  const document = await (await app.request("/api/v1/openapi.json", {}, env, createExecutionContext())).json();
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path: path.replace("/api/v1", ""),
    })),
  );
  return (served = { document, operations });
}

/** The schema with every object closed, so that a key which the document does not give is a failure. */
function closed(schema) {
  if (Array.isArray(schema)) return schema.map(closed);
  if (typeof schema !== "object" || schema === null) return schema;
  const copy = Object.fromEntries(
    Object.entries(schema).map(([key, value]) => [key === "oneOf" ? "anyOf" : key, closed(value)]),
  );
  if (typeof copy.$ref === "string") copy.$ref = copy.$ref.replace("components/schemas", "$defs");
  return copy.properties ? { additionalProperties: false, ...copy } : copy;
}

/** Of a union, it gives the faults of the branch that has the fewest. */
const explain = (issues, at = []) =>
  issues.flatMap(({ path, message, errors }) =>
    errors?.length
      ? errors.map((branch) => explain(branch, [...at, ...path])).sort((a, b) => a.length - b.length)[0]
      : `${[...at, ...path].join(".")}: ${message}`,
  );

const validators = new Map();

/** Throws unless the value is as this schema of the document describes it. */
export async function checkAgainst(schema, value, what) {
  const key = JSON.stringify(schema);
  if (!validators.has(key)) {
    const $defs = (await contract()).document.components.schemas;
    validators.set(key, z.fromJSONSchema(closed({ ...schema, $defs })));
  }
  const { error } = validators.get(key).safeParse(value);
  if (error) throw new Error(`${what} is not as the OpenAPI document has it:\n${explain(error.issues).join("\n")}`);
}

const fits = (pattern, path) => new RegExp(`^${pattern.replace(/{\w+}/g, "[^/]+")}$`).test(path.split("?")[0]);

export async function checkReply(method, path, status, body) {
  const what = `The ${status} of ${method} ${path}`;
  if (status >= 400) return checkAgainst({ $ref: "#/components/schemas/Failure" }, body, what);
  const { responses } = (await contract()).operations.find((each) => each.method === method && fits(each.path, path));
  const { schema } = responses[status].content["application/json"];
  if (schema) await checkAgainst(schema, body, what);
}
