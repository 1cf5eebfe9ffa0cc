import { checkCard } from "@dugout/shared/cards/side-total";
import type { RatingsBatch } from "@dugout/shared/protocol/sheets";
import { mergePositions, mergeRatings } from "@dugout/shared/sheets/ratings/merge";
import { and, eq, sql } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import { among } from "../db/among.ts";
import { bulkInsert } from "../db/bulk-insert.ts";
import type { Database } from "../db/database.ts";
import { hisCard } from "../db/league-store.ts";
import { cards, players } from "../db/schema/leagues.ts";
import { audit } from "../people/audit.ts";
import type { User } from "../people/credentials.ts";
import { serviceOf } from "../sync/service.ts";
import { noSuchPlayer } from "./directory.ts";

type Rated = RatingsBatch["cards"][number];

/** A card that did not come through our own sheet reader may not add up. */
function withCheckedCards({ ratings }: Rated, name: string): Rated["ratings"] {
  const checked = { ...ratings };
  for (const kind of ["batting", "pitching"] as const) {
    const result = ratings[kind] && checkCard(ratings[kind], `${name}'s ${kind} card`);
    if (result && "problem" in result) throw new ApiError(400, "invalid_card", result.problem, "cards");
    if (result) checked[kind] = result.card;
  }
  return checked;
}

/** Lays a sheet's ratings over those that the players have, in one batch. Gives how many players' ratings changed. */
export async function saveRatings(db: Database, user: User, league_id: string, { kind, cards: rated }: RatingsBatch) {
  const ids = rated.map(({ player_id }) => player_id);
  const [isSynced, found] = await Promise.all([
    serviceOf(db, league_id).then(Boolean),
    db
      .select({ player: players, held: cards.ratings })
      .from(players)
      .leftJoin(cards, hisCard)
      .where(and(eq(players.league_id, league_id), among(players.id, ids))),
  ]);
  const byId = new Map(found.map((row) => [row.player.id, row]));

  const newCards: (typeof cards.$inferInsert)[] = [];
  const newDetails: (typeof players.$inferInsert)[] = [];
  for (const read of rated) {
    const { player, held } = byId.get(read.player_id) ?? {};
    if (!player) throw noSuchPlayer(read.player_id);
    const ratings = mergeRatings(held ?? {}, withCheckedCards(read, player.name), kind);
    if (JSON.stringify(ratings) !== JSON.stringify(held)) newCards.push({ league_id, player_id: player.id, ratings });

    // A service has the last word on positions and injury ratings.
    const listed = player.positions ?? [];
    const positions = isSynced ? listed : mergePositions(listed, read.positions ?? [], kind);
    const injury_rating = (isSynced ? player.injury_rating : null) ?? read.injury_rating ?? player.injury_rating;
    if (`${positions}` !== `${listed}` || injury_rating !== player.injury_rating) {
      newDetails.push({ ...player, positions, injury_rating });
    }
  }

  await db.batch([
    audit(db, user, {
      action: "ratings_imported",
      league_id,
      details: { kind, players: rated.length, changed: newCards.length },
    }),
    ...bulkInsert(db, cards, newCards).map((insert) =>
      insert.onConflictDoUpdate({
        target: [cards.league_id, cards.player_id],
        set: { ratings: sql`excluded.ratings` },
      }),
    ),
    ...bulkInsert(db, players, newDetails).map((insert) =>
      insert.onConflictDoUpdate({
        target: [players.league_id, players.id],
        set: { positions: sql`excluded.positions`, injury_rating: sql`excluded.injury_rating` },
      }),
    ),
  ]);
  return newCards.length;
}
