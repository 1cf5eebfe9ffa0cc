import type { Challenge } from "@dugout/shared/protocol/lobby";

/** Who is asking whom, from the viewer's side. */
export function headline({ kind, role, challenger, opponent }: Challenge): string {
  if (kind === "quick") return "Quick pairing";
  if (role === "challenger") {
    if (kind === "open") return "Your open challenge";
    return `Your ${kind === "rematch" ? "rematch with" : "challenge to"} ${opponent?.name ?? "the computer"}`;
  }
  if (kind === "open") return `${challenger.name} wants a game`;
  return `${challenger.name} ${kind === "rematch" ? "wants a rematch" : "challenges you"}`;
}
