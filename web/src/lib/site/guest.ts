import { invalidate } from "$app/navigation";
import { api } from "#lib/api.ts";

const FIRST = ["Lefty", "Dutch", "Skip", "Rusty", "Dizzy", "Slim", "Doc", "Sparky", "Scooter", "Buck", "Red", "Ace"];

/** A dugout nickname and a uniform number, so that nobody has to type before his first game. */
export function suggestName(): string {
  const upTo = (count: number) => Math.floor(Math.random() * count);
  return `${FIRST[upTo(FIRST.length)]} ${1 + upTo(99)}`;
}

export async function signInAsGuest(name: string): Promise<void> {
  await api("/auth/guest", { body: { name } });
  await invalidate("app:user");
}
