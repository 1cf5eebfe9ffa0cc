/** What one game uses. */
export type Use = Record<
  "commands" | "worker_requests" | "alarms" | "object_written" | "object_read" | "d1_written" | "d1_read",
  number
>;

/** Cloudflare's published free allowance for a day, and its dollars for a million beyond the paid plan's. */
const TARIFF = {
  worker_requests: { free: 100_000, dollars: 0.3 },
  object_requests: { free: 100_000, dollars: 0.15 },
  object_written: { free: 100_000, dollars: 1 },
  object_read: { free: 5_000_000, dollars: 0.001 },
  d1_written: { free: 100_000, dollars: 1 },
  d1_read: { free: 5_000_000, dollars: 0.001 },
};

/** Twenty incoming socket messages are billed as one request. */
const MESSAGES_A_REQUEST = 20;

/** Requests and rows only. Duration and stored bytes cannot be measured off the platform. */
export function priceOf(use: Use) {
  // Joining asks the room twice: who is invited, and then for the seat.
  const object_requests = use.worker_requests + 1 + use.alarms + use.commands / MESSAGES_A_REQUEST;
  const billed = { ...use, object_requests };
  const items = Object.entries(TARIFF).map(([name, { free, dollars }]) => {
    const used = billed[name as keyof typeof TARIFF];
    return { name, games: Math.floor(free / used), dollars: used * dollars };
  });
  const [tightest] = items.toSorted((a, b) => a.games - b.games);
  return {
    object_requests_a_game: object_requests,
    free_games_a_day: tightest?.games ?? null,
    free_plan_runs_out_of: tightest?.name ?? null,
    dollars_for_a_million_games: items.reduce((total, item) => total + item.dollars, 0),
  };
}
