import { refuse, type Refusal } from "@dugout/shared/game/refusal";
import { clientMessageSchema, type ClientMessage } from "@dugout/shared/protocol/socket";
import { z } from "zod";

/** In characters. The longest real message, a whole new lineup, is about 1,000. */
export const LONGEST_MESSAGE = 16_384;

export interface Unreadable extends Refusal {
  /** Where it could be made out, so that the sender knows which command was refused. */
  id: string | null;
}

/** Workers may generate code only while they start, so this stays at the top of its module. */
const messageSchema = z.compile(clientMessageSchema);

const SHAPE = 'A message is JSON text such as {"id": "1", "prompt": "…", "command": {"type": "roll_dice"}}.';
const LEADING_ID = /^\s*\{\s*"id"\s*:\s*"([^"\\]{1,100})"/;

const leadingId = (text: string) => LEADING_ID.exec(text.slice(0, 200))?.[1] ?? null;

function explain({ issues: [issue] }: z.ZodError): string {
  const field = issue?.path.join(".");
  if (!issue || !field) return SHAPE;
  if (field === "command.type") return "command.type is not a known command. A prompt's options are whole commands.";
  return issue.message.endsWith(".") ? issue.message : `${field}: ${issue.message.slice(0, 300)}.`;
}

/** The gate's first two steps: size, then shape. No schema is recursive, so deep nesting fails at its first level. */
export function readMessage(data: string | ArrayBuffer): ClientMessage | Unreadable {
  if (typeof data !== "string") return { id: null, ...refuse("invalid_message", `Binary is not read. ${SHAPE}`) };
  if (data.length > LONGEST_MESSAGE) {
    const message = `A message is at most ${LONGEST_MESSAGE} characters, and this one has ${data.length}.`;
    return { id: leadingId(data), ...refuse("message_too_large", message) };
  }

  let json: unknown;
  try {
    json = JSON.parse(data);
  } catch {
    return { id: leadingId(data), ...refuse("invalid_message", `That is not JSON. ${SHAPE}`) };
  }
  const parsed = messageSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const id = typeof json === "object" && json && "id" in json && typeof json.id === "string" ? json.id : null;
  return { id, ...refuse("invalid_message", explain(parsed.error)) };
}
