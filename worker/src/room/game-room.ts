import { DurableObject } from "cloudflare:workers";
import type { Env } from "../env.ts";

/** The room of one game. */
export class GameRoom extends DurableObject<Env> {}
