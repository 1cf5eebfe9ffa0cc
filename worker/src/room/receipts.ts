import type { ClientMessage } from "@dugout/shared/protocol/socket";
import type { Journal } from "./journal.ts";

/** What is kept of a message, so that a repeat of it can be told from another with the same id. */
export interface Receipt {
  fingerprint: number;
  /** Starts every message that this user sends with this id. */
  key: string;
  message: string;
}

/** FNV-1a, cut to a small positive integer. It only says where to look: the stored message decides. */
function fingerprintOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 2 || 1;
}

/** Zod gives a command's keys in its schema's order, so equal commands are equal text. */
export function receiptFor(user: string, { id, prompt, command }: ClientMessage): Receipt {
  const key = `[${JSON.stringify(user)},${JSON.stringify(id)},`;
  const message = `${key}${JSON.stringify(prompt ?? null)},${JSON.stringify(command)}]`;
  return { fingerprint: fingerprintOf(key), key, message };
}

/** The message that this user sent with this id before, and the seq of its ack. */
export function earlierCommand(journal: Journal, { fingerprint, key }: Receipt) {
  return journal.messagesWith(fingerprint).find(({ message }) => message.startsWith(key));
}
