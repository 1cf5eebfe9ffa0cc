import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildStale } from "../launcher/build.ts";
import { Floor } from "./floor/floor.ts";
import { Peer } from "./peer/peer.ts";
import { Product } from "./product.ts";

/** The servers of one run. Each starts when a section first asks for it, with its data in a folder of its own. */
export class Stage {
  readonly #folder = mkdtempSync(join(tmpdir(), "dugout-bench-"));
  readonly #running: { stop(): Promise<void> }[] = [];
  #built?: Promise<unknown>;
  #ours?: Promise<Product>;
  #floor?: Promise<Floor>;
  #peer?: Promise<Peer>;

  async #start<Server extends { stop(): Promise<void> }>(start: (folder: string) => Promise<Server>): Promise<Server> {
    const server = await start(mkdtempSync(join(this.#folder, "server-")));
    this.#running.push(server);
    return server;
  }

  /** A product for a section that needs a database to itself, or the built Worker inside the `wrapper` module. */
  async freshProduct(wrapper?: string): Promise<Product> {
    await (this.#built ??= buildStale());
    return this.#start((folder) => Product.start(folder, wrapper));
  }

  ours(): Promise<Product> {
    return (this.#ours ??= this.freshProduct());
  }

  floor(): Promise<Floor> {
    return (this.#floor ??= this.#start(Floor.start));
  }

  peer(): Promise<Peer> {
    return (this.#peer ??= this.#start(Peer.start));
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#running.splice(0).map((server) => server.stop()));
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
