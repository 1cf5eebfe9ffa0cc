import type { Account } from "@dugout/shared/protocol/auth";

declare global {
  namespace App {
    interface PageData {
      /** Who is signed in. After a change, call `invalidate("app:user")`. */
      user?: Account | null;
      /** A page that returns this from its load gets the whole window, and supplies its own `<main>`. */
      bare?: boolean;
    }
  }
}
