import { drizzle, type DrizzleD1Database } from "drizzle-orm/d1";
import type { Env } from "../env.ts";

export type Database = DrizzleD1Database;

export const database = (env: Pick<Env, "DB">): Database => drizzle(env.DB);
