import adapter from "@sveltejs/adapter-cloudflare";
import { sveltekit } from "@sveltejs/kit/vite";
import { defineConfig } from "vite";
import { stayOffline } from "../scripts/offline.ts";

stayOffline();

export default defineConfig({
  plugins: [
    sveltekit({
      // Named, because the adapter overwrites the `main` of a Worker's configuration if it finds the root one.
      adapter: adapter({ config: "wrangler.toml" }),
      paths: { relative: false },
      // SvelteKit's check would refuse a program's POST to /api for having no Origin. No page takes a form post, and the
      // Worker has its own check: it ignores a cookie that comes from another origin.
      csrf: { trustedOrigins: ["*"] },
      csp: {
        mode: "auto",
        directives: {
          "default-src": ["self"],
          "script-src": ["self"],
          // Team colours and the field's positions are inline styles.
          "style-src": ["self", "unsafe-inline"],
          // Card pictures and portraits are on each league's own hosts.
          "img-src": ["self", "https:", "data:", "blob:"],
          "object-src": ["none"],
          "base-uri": ["none"],
          "form-action": ["self"],
        },
      },
    }),
  ],
  // `npm run dev` runs the Worker beside Vite and says where.
  server: { proxy: process.env.DEV_API_URL ? { "/api/": { target: process.env.DEV_API_URL, ws: true } } : {} },
  build: { reportCompressedSize: false },
});
