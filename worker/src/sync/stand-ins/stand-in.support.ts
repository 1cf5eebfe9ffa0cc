export const json = (body, status = 200) =>
  new Response(typeof body === "string" ? body : JSON.stringify(body), {
    status,
    headers: { "content-type": "application/json" },
  });

export const html = (text, status, headers = {}) =>
  new Response(`<!DOCTYPE html><html><body>${text}</body></html>`, {
    status,
    headers: { "content-type": "text/html", ...headers },
  });

/** Ways to fail. Each is given `answer`, which does what was asked and gives the true reply. */
export const FAULTS = {
  down: () => json({ detail: "Internal Server Error" }, 500),
  unreachable: () => Promise.reject(new TypeError("Network connection lost.")),
  /** It was done, and the caller never hears. */
  answerLost: async (answer) => (await answer(), FAULTS.unreachable()),
  cutOff: async (answer) => json((await (await answer()).text()).slice(0, -9)),
  page: () => html("Down for maintenance", 200),
  blocked: () => html("Attention Required! | Cloudflare", 403),
};

/** An outside service as a function from a request to a reply, so that it runs in workerd and in Node alike. */
export class StandIn {
  /** Every request so far, as `GET players?season=12`. */
  calls = [];
  #faults = [];

  /** Requests that match `pattern` meet the fault, `times` times or until `heal`. */
  fail(pattern, fault = FAULTS.down, times = Infinity) {
    this.#faults.push({ pattern, fault, times });
  }

  /** Passes the replies to `pattern` through `change`. */
  distort(pattern, change) {
    this.fail(pattern, async (answer) => json(change(await (await answer()).json())));
  }

  heal() {
    this.#faults = [];
  }

  count(pattern) {
    return this.calls.filter((call) => pattern.test(call)).length;
  }

  async fetch(request) {
    const url = new URL(request.url);
    const path = url.pathname.replace(this.prefix, "");
    const call = `${request.method} ${path}${url.search}`;
    this.calls.push(call);
    const text = new TextDecoder().decode(await request.arrayBuffer());
    const answer = async () =>
      this.answer({ route: `${request.method} ${path}`, query: url.searchParams, text, request });
    const broken = this.#faults.find(({ pattern, times }) => times > 0 && pattern.test(call));
    if (!broken) return answer();
    broken.times--;
    return broken.fault(answer);
  }
}

/** Runs the handler whose pattern fits the route, with the pattern's groups. A missing record is a 404. */
export function dispatch(route, handlers) {
  for (const [pattern, handler] of Object.entries(handlers)) {
    const match = new RegExp(`^${pattern}$`).exec(route);
    const reply = match && handler(...match.slice(1));
    if (reply) return reply instanceof Response ? reply : json(reply);
  }
  return json({ detail: "Not Found" }, 404);
}
