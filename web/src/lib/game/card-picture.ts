import type { Player } from "@dugout/shared/cards/card";

/** A two-way player's `image` is the card of his first position, and `image2` the other. */
export function cardPicture({ image, image2, positions }: Player, kind: "batting" | "pitching"): string | undefined {
  const first = positions?.[0]?.endsWith("P") ? "pitching" : "batting";
  return kind === first ? image : (image2 ?? image);
}
