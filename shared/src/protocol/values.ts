/** The small values that many messages share. */
import { z } from "zod";
import { ROLL_KINDS, type RollKind } from "../dice/roll.ts";
import { BASES, POSITIONS, SIDES } from "../game/baseball.ts";

export const side = z.enum(SIDES);
export const actor = z.enum([...SIDES, "admin"]);
export const half = z.enum(["top", "bottom"]);
export const position = z.enum(POSITIONS);
/** The OpenAPI generator would give only the first value of a literal that has several. */
export const base = z.literal(BASES).meta({ enum: [...BASES] });
export const rollKind = z.enum(Object.keys(ROLL_KINDS) as RollKind[]);
export const occupiedBases = z.int().describe("1 for first, 2 for second, 4 for third");

/** Milliseconds since 1970. */
export const time = z.int();

/** A yes or no in a query string. */
export const flag = z.enum(["true", "false"]);

export const bySide = <Schema extends z.ZodType>(schema: Schema) => z.object({ away: schema, home: schema });

/** For a schema that has a name in the OpenAPI document, where `.nullable()` comes out as a type that refuses null. */
export const orNull = <Schema extends z.ZodType>(schema: Schema) => z.union([schema, z.null()]);
