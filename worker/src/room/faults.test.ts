import { quickDice } from "@dugout/shared/dice/quick";
import { beforeAll, expect, test } from "vitest";
import { ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { breakTable, expectRowsToEqualLog, rowsOf } from "./copy/rows.support.ts";
import { alarmOf, crash, evict, inRoom, ringAlarm, sitDown } from "./table.support.ts";

beforeAll(() => storeDemo());

const GAMES = 8;
/** The platform gives up on a failing alarm after six retries. */
const RINGS_WITHOUT_D1 = 10;

/** One game over a bad network, on a bad server. The seed picks the faults. */
class Ordeal {
  /** By id: every message that a manager meant to send. */
  sent = new Map();
  /** Messages that the network is sitting on. */
  held = [];
  suffered = new Set();

  constructor(table, seed) {
    const dice = quickDice(seed);
    let n = 0;
    Object.assign(this, { table, die: (sides) => dice(n++, sides) });
  }

  oneOf(list) {
    return list[this.die(list.length) - 1];
  }

  nextMessage() {
    const { asked: client, game } = this.table;
    const { options, suggested } = client.prompt;
    const undoing = game.plays > 2 && !game.request && this.die(60) === 1;
    const command = this.die(4) === 1 || game.request ? this.oneOf(options).command : suggested;
    const message = undoing
      ? { id: crypto.randomUUID(), command: { type: "request_takeback", play: game.plays - 1 } }
      : client.answer(command);
    this.sent.set(message.id, { client, message });
    return () => client.socket.send(JSON.stringify(message));
  }

  reconnect() {
    const { away, home, fan } = this.table;
    return Promise.all([away, home, fan].map((client) => client.connect()));
  }

  faults = {
    dropped: () => {},
    repeated: (send) => [send(), send()],
    delayed: (send) => this.held.push(send),
    echoed_late: (send) => [send(), this.held.push(send)],
    socket_replaced: async (send) => {
      const { asked } = this.table;
      send();
      asked.close();
      await asked.connect();
      send();
    },
    evicted: (send) => evict(this.table.id).then(send),
    deployed: async (send) => {
      await evict(this.table.id, { webSockets: "close" });
      await this.reconnect();
      send();
    },
    aborted: async (send) => {
      send();
      await crash(this.table.id);
      await this.reconnect();
      if (this.die(2) === 1) send();
    },
    alarm_mid_command: (send) => Promise.all([ringAlarm(this.table.id), send()]),
    aborted_mid_copy: async (send) => {
      send();
      await Promise.all([ringAlarm(this.table.id).catch(() => undefined), crash(this.table.id)]);
      await this.reconnect();
    },
  };

  async turn() {
    const send = this.nextMessage();
    const fault = this.die(5) === 1 && this.oneOf(Object.keys(this.faults));
    this.suffered.add(fault);
    await (fault ? this.faults[fault](send) : send());
    if (this.die(4) === 1) this.held.shift()?.();
    await this.quiet();
  }

  async quiet() {
    const { away, home, clients } = this.table;
    await Promise.all([away.settle(), home.settle()]);
    await Promise.all(clients.map((client) => client.reach(Math.max(away.seq, home.seq))));
  }

  async play(turns = Infinity) {
    while (this.table.asked && turns-- > 0) await this.turn();
  }

  async audit() {
    const { id, away, home, clients } = this.table;
    const rows = await inRoom(id, (ctx) => ctx.storage.sql.exec("select seq, message from log").toArray());
    const logged = rows.filter((row) => row.message).map((row) => [JSON.parse(row.message)[1], row.seq]);
    const seqOf = new Map(logged);
    expect(seqOf.size).toBe(logged.length);
    expect(logged.filter(([command]) => !this.sent.has(command))).toEqual([]);

    const replies = [...away.frames, ...home.frames].filter((frame) => this.sent.has(frame.id));
    const acks = replies.filter((reply) => reply.type === "ack");
    expect(acks.length).toBeGreaterThan(50);
    expect(acks.filter((ack) => seqOf.get(ack.id) !== ack.seq)).toEqual([]);
    expect(replies.filter((reply) => reply.code === "internal_error")).toEqual([]);

    for (const client of clients) {
      const { seq, game } = await ok(`/games/${id}`, { token: client.who?.token });
      expect([client.gap, client.seq, client.game, game.status]).toEqual([undefined, seq, game, "completed"]);
    }
    await expectRowsToEqualLog(id);
  }
}

test("through evictions, aborts, a bad network and a long D1 outage, no play is lost, doubled or miscopied", async () => {
  const ordeals = [];
  for (let seed = 1; seed <= GAMES; seed++) ordeals.push(new Ordeal(await sitDown(), seed));
  const each = (work) => Promise.all(ordeals.map(work));
  await each((ordeal) => ordeal.play(30));

  const repair = await breakTable("games");
  await each(async (ordeal) => {
    const { id } = ordeal.table;
    const before = await rowsOf(id);
    await ordeal.play(40);
    for (let ring = 0; ring < RINGS_WITHOUT_D1; ring++) {
      await ringAlarm(id);
      await expect.poll(() => alarmOf(id), { timeout: 30_000 }).toBeLessThan(Date.now() + 120_000);
      if (ring % 3 === 0) await evict(id);
    }
    expect(await rowsOf(id)).toEqual(before);
  });
  // Half of the games end while D1 is down, so that only the alarm's own retry can bring their plays across.
  await each((ordeal, index) => index % 2 && ordeal.play());
  await repair();
  await each((ordeal) => ordeal.play());

  await each(async (ordeal) => {
    const { id, home } = ordeal.table;
    const copied = () => ringAlarm(id).then(async () => (await rowsOf(id)).games[0].seq);
    await expect.poll(copied, { timeout: 30_000 }).toBe(home.seq);
    await ordeal.audit();
  });
  const suffered = new Set(ordeals.flatMap((ordeal) => [...ordeal.suffered]));
  expect(Object.keys(ordeals[0].faults).filter((fault) => !suffered.has(fault))).toEqual([]);
});
