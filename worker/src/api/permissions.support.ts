import { PRESETS } from "@dugout/shared/league/rules";
import { env } from "cloudflare:workers";
import { storeDemo } from "../db/league.support.ts";
import { commissioner, teamManager } from "../people/people.support.ts";
import { VISITORS_WIN } from "../results/league-game.support.ts";
import { createGame, humanManager } from "../room/create-game.ts";
import { ringAlarm } from "../room/table.support.ts";
import { admin } from "../sync/connected.support.ts";
import { guest, ok } from "./call.support.ts";

/** A league in which the Owls, whom `manager` runs, play the Anvils, and everyone who might ask about it. */
export async function populate() {
  const file = await storeDemo("club", { rules: { ...PRESETS.standard, innings: 1, injuries: true } });
  const callers = {
    stranger: {},
    guest: await guest(),
    "wrong manager": await teamManager("club", "otters"),
    manager: await teamManager("club", "owls"),
    "other commissioner": await commissioner("elsewhere"),
    commissioner: await commissioner("club"),
    admin: await guest("Ada"),
  };
  await admin(`/users/${callers.admin.user.id}`, { is_admin: true }, "PATCH");
  const rival = await teamManager("club", "anvils");

  const send = (id, { token }, command, prompt?) =>
    ok(`/games/${id}/commands`, { token, body: { id: crypto.randomUUID(), prompt, command } });
  const create = (away, options?) =>
    createGame(env, {
      ...{ league_id: "club", away_team_id: "owls", home_team_id: "anvils", resolution: "manual" },
      ...{ managers: { away, home: humanManager(rival.user) }, ...options },
    });

  async function game(visibility, plays = []) {
    const { id } = await create(humanManager(callers.manager.user), { visibility });
    for (const seated of [callers.manager, rival]) {
      const { prompt } = await ok(`/games/${id}`, seated);
      await send(id, seated, prompt.suggested, prompt.id);
    }
    for (const play of plays) await send(id, rival, play);
    await ringAlarm(id);
    return id;
  }

  const owls = file.teams.find(({ id }) => id === "owls").roster.map(({ player }) => player);
  return {
    callers,
    rival,
    file,
    owls,
    live: await game("public"),
    finished: { public: await game("public", VISITORS_WIN), private: await game("private", VISITORS_WIN) },
    pending: (await create(humanManager(callers.manager.user), { resolution: "auto" })).id,
    invitation: await create(null),
  };
}
