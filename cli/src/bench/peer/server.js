// boardgame.io, saving to disk. Its arguments are the folder that it is installed in, and the one for its games.
import { createRequire } from "node:module";
import { join } from "node:path";

const [installed, dir] = process.argv.slice(2);
const { FlatFile, Server } = createRequire(join(installed, "package.json"))("boardgame.io/server");

/** As light as a game can be: a move replaces the state, and nothing is kept for undoing. */
const game = {
  name: "bench",
  disableUndo: true,
  setup: () => ({ play: "" }),
  moves: { play: (_, play) => ({ play }) },
};

const server = Server({ games: [game], db: new FlatFile({ dir }), origins: [] });
// `server.run` would listen on every interface.
await server.db.connect();
const listener = server.app.listen(0, "127.0.0.1", () => process.send(listener.address().port));
process.on("disconnect", () => process.exit());
