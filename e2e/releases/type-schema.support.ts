import { dirname } from "node:path";
import ts from "typescript";

const { TypeFlags } = ts;
const PLAIN = [
  [TypeFlags.Null, "null"],
  [TypeFlags.BooleanLike, "boolean"],
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.StringLike, "string"],
];

/** The JSON schema of a type that a file exports. The engine's state and events are types, and have no zod schema. */
export function schemaOfType(file, name) {
  const project = ts.findConfigFile(dirname(file), ts.sys.fileExists);
  const { options } = ts.getParsedCommandLineOfConfigFile(project, {}, ts.sys);
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const [numbers, $defs] = [new Map(), {}];

  function objectSchema(type) {
    const present = (field) => checker.getTypeOfSymbol(field).flags !== TypeFlags.Undefined;
    const fields = checker.getPropertiesOfType(type).filter(present);
    const [index] = checker.getIndexInfosOfType(type);
    return {
      type: "object",
      properties: Object.fromEntries(fields.map((field) => [field.name, schemaOf(checker.getTypeOfSymbol(field))])),
      required: fields.filter((field) => !(field.flags & ts.SymbolFlags.Optional)).map((field) => field.name),
      ...(index && { additionalProperties: schemaOf(index.type) }),
    };
  }

  function schemaOf(type) {
    if (type.isUnion()) {
      const parts = type.types.filter((part) => !(part.flags & TypeFlags.Undefined));
      if (parts.every((part) => part.isLiteral())) return { enum: parts.map((part) => part.value) };
      return {
        anyOf: [...new Set(parts.map((part) => JSON.stringify(schemaOf(part))))].map((part) => JSON.parse(part)),
      };
    }
    if (type.isLiteral()) return { const: type.value };
    const plain = PLAIN.find(([flags]) => type.flags & flags);
    if (plain) return { type: plain[1] };
    if (checker.isTupleType(type)) return { type: "array", prefixItems: checker.getTypeArguments(type).map(schemaOf) };
    if (checker.isArrayType(type)) return { type: "array", items: schemaOf(checker.getTypeArguments(type)[0]) };
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return {};
    if (!numbers.has(type)) {
      numbers.set(type, numbers.size);
      $defs[numbers.get(type)] = objectSchema(type);
    }
    return { $ref: `#/$defs/${numbers.get(type)}` };
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return { ...schemaOf(checker.getDeclaredTypeOfSymbol(exported.find((each) => each.name === name))), $defs };
}
