// As much of OpenAPI 3.1 as the Worker's own document uses.

export interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  oneOf?: Schema[];
  anyOf?: Schema[];
  allOf?: Schema[];
}

export type Content = Record<string, { schema?: Schema }>;

export interface Operation {
  tags?: string[];
  summary?: string;
  description?: string;
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema?: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components?: { schemas?: Record<string, Schema> };
}

export type Route = Operation & { method: string; path: string };

export function routesOf({ paths }: OpenApi): Route[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path: path.replace("/api/v1", ""),
    })),
  );
}

/** The schema with its reference followed and its `allOf` parts laid together. */
function resolved(document: OpenApi, { $ref, allOf = [], ...own }: Schema): Schema {
  const named = $ref ? document.components?.schemas?.[$ref.split("/").at(-1) ?? ""] : undefined;
  const parts = [...(named ? [named] : []), ...allOf].map((part) => resolved(document, part));
  const all = [...parts, own];
  const properties = all.some((part) => part.properties) && Object.assign({}, ...all.map((part) => part.properties));
  return Object.assign(
    {},
    ...all,
    { required: all.flatMap((part) => part.required ?? []) },
    properties && { properties },
  );
}

/** A type in a few words: `string or null`, `list of GameSummary`, `"away" or "home"`. */
export function typeName(schema: Schema): string {
  const choices = schema.oneOf ?? schema.anyOf;
  if (schema.$ref) return schema.$ref.split("/").at(-1) ?? "object";
  if (schema.allOf?.[0]) return typeName(schema.allOf[0]);
  if (choices) return [...new Set(choices.map(typeName))].join(" or ");
  if ("const" in schema) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" or ");
  const named = (type: string) => (type === "array" && schema.items ? `list of ${typeName(schema.items)}` : type);
  return [schema.type ?? "anything"].flat().map(named).join(" or ");
}

/** The objects that a value may be or hold, through lists, records and choices. */
export function shapesOf(document: OpenApi, given: Schema): Schema[] {
  const schema = resolved(document, given);
  if (Object.keys(schema.properties ?? {}).length > 0) return [schema];
  const values = typeof schema.additionalProperties === "object" ? schema.additionalProperties : undefined;
  const inner = schema.oneOf ?? schema.anyOf ?? [schema.items ?? values ?? []].flat();
  return inner.flatMap((each) => shapesOf(document, each));
}
