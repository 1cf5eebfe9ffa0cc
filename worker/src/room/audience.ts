import { SIDES, type BySide, type Side } from "@dugout/shared/game/baseball";
import type { Manager } from "@dugout/shared/game/state";
import type { Viewer } from "./viewer.ts";

/** A socket's attachment, which outlives hibernation. His seat is not in it, since seats change hands. */
export interface Visitor {
  viewer: Viewer;
  /** A hash of the caller's address. */
  address: string;
  /** When he connected, or last said whether his page is in view. */
  at: number;
  idle: boolean;
}

export type Group = Side | "spectators";
const GROUPS = ["away", "home", "spectators"] as const;

/** The platform allows ten tags. */
const MOST_IDS = 9;
const userTag = (id: string) => `user:${id}`;
const addressTag = (address: string) => `address:${address}`;

/** A socket can die at any moment, and that must not keep a frame from the others. */
export function send(socket: WebSocket, frame: string): void {
  try {
    socket.send(frame);
  } catch {
    // Its close event follows.
  }
}

/** The room's open sockets, by what they may see. */
export class Audience {
  readonly #ctx: DurableObjectState;
  readonly #visitors = new WeakMap<WebSocket, Visitor>();
  #groups: Record<Group, Set<WebSocket>>;

  constructor(ctx: DurableObjectState, managers: BySide<Manager | null>) {
    this.#ctx = ctx;
    this.#groups = this.#sort(managers);
  }

  /** Managers are found by tag, so waking reads no attachment, however many are watching. */
  #sort(managers: BySide<Manager | null>): Record<Group, Set<WebSocket>> {
    const groups = { away: new Set<WebSocket>(), home: new Set<WebSocket>(), spectators: new Set(this.#open()) };
    for (const side of SIDES) {
      const user = managers[side]?.user_id;
      for (const socket of user ? this.ofUser(user) : [])
        if (groups.spectators.delete(socket)) groups[side].add(socket);
    }
    return groups;
  }

  /** `getWebSockets` also returns those that are closing. */
  #open(tag?: string): WebSocket[] {
    return this.#ctx.getWebSockets(tag).filter((socket) => socket.readyState === WebSocket.OPEN);
  }

  ofUser(id: string): WebSocket[] {
    return this.#open(userTag(id));
  }

  fromAddress(address: string): WebSocket[] {
    return this.#open(addressTag(address));
  }

  in(group: Group): ReadonlySet<WebSocket> {
    return this.#groups[group];
  }

  groupOf(socket: WebSocket): Group | undefined {
    return GROUPS.find((group) => this.#groups[group].has(socket));
  }

  /** Returns the sockets that changed group. */
  reseat(managers: BySide<Manager | null>): WebSocket[] {
    const before = this.#groups;
    this.#groups = this.#sort(managers);
    return GROUPS.flatMap((group) => [...this.#groups[group]].filter((socket) => !before[group].has(socket)));
  }

  admit(socket: WebSocket, visitor: Visitor, group: Group): void {
    this.#ctx.acceptWebSocket(socket, [
      addressTag(visitor.address),
      ...visitor.viewer.ids.slice(0, MOST_IDS).map(userTag),
    ]);
    this.describe(socket, visitor);
    this.#groups[group].add(socket);
  }

  describe(socket: WebSocket, visitor: Visitor): void {
    socket.serializeAttachment(visitor);
    this.#visitors.set(socket, visitor);
  }

  visitor(socket: WebSocket): Visitor {
    let visitor = this.#visitors.get(socket);
    if (!visitor) this.#visitors.set(socket, (visitor = socket.deserializeAttachment() as Visitor));
    return visitor;
  }

  /** The platform answers pings by itself, and keeps the time of the last. */
  lastHeard(socket: WebSocket): number {
    return Math.max(this.visitor(socket).at, this.#ctx.getWebSocketAutoResponseTimestamp(socket)?.getTime() ?? 0);
  }

  dismiss(socket: WebSocket, code: number, reason: string): void {
    for (const group of GROUPS) this.#groups[group].delete(socket);
    try {
      socket.close(code, reason);
    } catch {
      // It was closed already.
    }
  }

  tell(group: Group, frame: string): void {
    for (const socket of this.#groups[group]) send(socket, frame);
  }
}
