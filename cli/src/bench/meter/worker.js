// The built Worker with meters on it. Only the benchmark runs this.
import product, { GameRoom as Room } from "../../../../dist/worker/worker.js";

export * from "../../../../dist/worker/worker.js";

const counts = { worker_requests: 0, alarms: 0, object_written: 0, object_read: 0, d1_written: 0, d1_read: 0 };

/** Has `count` see the result of each call of a method, on every object of its kind. */
function watch(object, method, count) {
  const kind = Object.getPrototypeOf(object);
  const original = kind[method];
  kind[method] = function (...values) {
    const result = original.apply(this, values);
    count(result, this);
    return result;
  };
}

const cursors = [];
let metering = false;

function meter({ storage }, { DB }) {
  metering = true;
  watch(storage.sql, "exec", (cursor) => cursors.push(cursor));
  watch(storage.kv, "get", () => counts.object_read++);
  watch(storage.kv, "put", () => counts.object_written++);
  watch(storage, "setAlarm", () => counts.object_written++);
  const statement = DB.prepare("select 1");
  watch(DB, "batch", countD1);
  for (const method of ["run", "all"]) watch(statement, method, countD1);
  // These two hide D1's counts, so a query is run a second time to get them. A game writes through neither.
  for (const method of ["first", "raw"]) {
    watch(statement, method, (_, query) => /^\s*select/i.test(query.statement) && query.all());
  }
}

async function countD1(reply) {
  for (const { meta } of [await reply].flat()) {
    counts.d1_written += meta.rows_written;
    counts.d1_read += meta.rows_read;
  }
}

/** A cursor knows its counts only once it has been read, and can be asked only inside its own object. */
function readCursors() {
  for (const cursor of cursors.splice(0)) {
    counts.object_written += cursor.rowsWritten;
    counts.object_read += cursor.rowsRead;
  }
}

export class GameRoom extends Room {
  constructor(ctx, env) {
    super(ctx, env);
    if (!metering) meter(ctx, env);
  }

  /** Runs the alarm that is due, now, as the platform would have in the pause before a person's next command. */
  async ringNow() {
    const due = await this.ctx.storage.getAlarm();
    if (due !== null && due < Date.now() + 10_000) {
      await this.ctx.storage.deleteAlarm();
      await this.alarm();
    }
    readCursors();
  }

  alarm() {
    counts.alarms++;
    return super.alarm();
  }
}

export default {
  async fetch(request, env, context) {
    const { pathname, searchParams } = new URL(request.url);
    if (pathname === "/api/v1/meter") {
      const id = searchParams.get("ring");
      if (id) await env.ROOMS.getByName(id).ringNow();
      return Response.json(counts);
    }
    counts.worker_requests++;
    return product.fetch(request, env, context);
  },
};
