import { call, ORIGIN } from "../api/call.support.ts";

/** A browser on Dugout's own pages: it keeps its cookies and names its origin on a write. */
export class Browser {
  cookies = new Map();

  constructor(vars = {}) {
    this.vars = vars;
  }

  async call(path, options = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ");
    const writes = options.body !== undefined || options.method;
    const headers = { cookie, ...(writes && { origin: ORIGIN }), ...options.headers };
    const reply = await call(path, { ...options, headers, vars: { ...this.vars, ...options.vars } });
    for (const [, name, value] of reply.headers.getSetCookie().map((line) => /^([^=]+)=([^;]*)/.exec(line))) {
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return reply;
  }

  async me(options?) {
    return (await this.call("/auth/me", options)).body;
  }

  async asGuest(name = "Casey") {
    Object.assign(this, (await this.call("/auth/guest", { body: { name } })).body);
    return this;
  }

  /** Goes to Discord, and gives the path of the callback that Discord sends it to. */
  async consent(next = "/account") {
    const away = await this.call(`/auth/discord?next=${encodeURIComponent(next)}`);
    const back = await fetch(away.headers.get("location"), { redirect: "manual" });
    return back.headers.get("location").replace(`${ORIGIN}/api/v1`, "");
  }

  /** Where the callback sends it. */
  async comeBack(callback) {
    return (await this.call(callback, { headers: { "sec-fetch-site": "cross-site" } })).headers.get("location");
  }

  async signInWithDiscord(next?) {
    return this.comeBack(await this.consent(next));
  }
}
