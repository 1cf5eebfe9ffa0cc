import type { SignInProblem } from "@dugout/shared/protocol/auth";

const PROBLEMS: Record<SignInProblem, string> = {
  not_configured: "This server is not set up for Discord sign-in.",
  wrong_client: "Discord does not accept this server's client id and secret. Please tell whoever runs it.",
  declined: "You cancelled at Discord, so nothing has changed.",
  expired: "That sign-in took too long, or was begun in another browser. Please begin again.",
  discord_busy: "Discord is turning away sign-ins from this server for now. Your games are not affected.",
  discord_down: "Discord did not answer. Your games are not affected. Please try again in a moment.",
};

/** What to tell a visitor whom a Discord sign-in sent back. Nothing of the address itself is shown. */
export function signInProblem(query: Pick<URLSearchParams, "get">): string | null {
  const message = Object.entries(PROBLEMS).find(([problem]) => problem === query.get("problem"))?.[1];
  const minutes = Math.ceil(Number(query.get("wait")) / 60);
  if (!message) return null;
  return minutes > 0 ? `${message} Try again in ${minutes === 1 ? "a minute" : `${minutes} minutes`}.` : message;
}
