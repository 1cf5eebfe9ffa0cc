import { env } from "cloudflare:workers";
import { ok } from "../api/call.support.ts";
import { ringAlarm } from "../room/table.support.ts";
import { hurry, rows, until } from "../sync/connected.support.ts";
import { discordIdOf } from "../sync/stand-ins/sba-season.support.ts";

export const STRIKEOUT = { type: "record_play", result: "strikeout", moves: [{ from: 0, to: 1, out: true }] };
export const HOME_RUN = { type: "record_play", result: "homerun", moves: [{ from: 0, to: 4, out: false }] };
const SIDE_RETIRED = [STRIKEOUT, STRIKEOUT, STRIKEOUT];

/** For a league of one inning: the visitors homer twice, and win 2-0. */
export const VISITORS_WIN = [HOME_RUN, HOME_RUN, ...SIDE_RETIRED, ...SIDE_RETIRED];
/** The home side wins 1-0 on a home run in that inning. */
export const walkOffIn = (inning) => [
  ...Array(inning * 2 - 1)
    .fill(SIDE_RETIRED)
    .flat(),
  HOME_RUN,
];

/** A game of the stand-in's first series, with its lineups in. The away side's second manager runs it. */
export async function leagueGame(league, fixture = 700) {
  const [away, home] = [await league.signIn(discordIdOf(0, true)), await league.signIn(discordIdOf(1))];
  const { id } = await ok(`/leagues/${league.id}/schedule/${fixture}/play`, { token: away.token, body: {} });

  async function send({ token }, command, prompt?) {
    const reply = await ok(`/games/${id}/commands`, { token, body: { id: crypto.randomUUID(), prompt, command } });
    if (reply.type !== "ack") throw new Error(`${command.type} was refused: ${reply.message}`);
  }
  for (const manager of [away, home]) {
    const { prompt } = await ok(`/games/${id}`, { token: manager.token });
    await send(manager, prompt.suggested, prompt.id);
  }

  const courier = env.COURIERS.getByName(league.id);
  const game = {
    id,
    away,
    home,
    send,
    result: () => ok(`/games/${id}/result`, { token: home.token }),
    async play(plays) {
      for (const play of plays) await send(home, play);
    },
    async confirm() {
      for (const manager of [away, home]) await send(manager, { type: "confirm_result" });
      await ringAlarm(id);
    },
    /** The result, once `holds` is true of it. With `hurried`, back-offs pass at once. */
    async when(holds, hurried = false) {
      await until(async () => {
        if (hurried) await hurry(courier);
        const [row] = await rows("select * from results where game_id = ?", id);
        return row && holds(row);
      });
      return game.result();
    },
    reaches: (state, hurried?) => game.when((row) => row.state === state, hurried),
    retry: (body = {}) => ok(`/games/${id}/result`, { token: home.token, body }),
  };
  return game;
}

export async function confirmedGame(league, { fixture = 700, plays = VISITORS_WIN } = {}) {
  const game = await leagueGame(league, fixture);
  await game.play(plays);
  await game.confirm();
  return game;
}
