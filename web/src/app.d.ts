declare global {
  namespace App {
    interface PageData {
      /** Who is signed in. After a change, call `invalidate("app:user")`. */
      user?: { id: string; name: string } | null;
      /** A page that returns this from its load gets the whole window, and supplies its own `<main>`. */
      bare?: boolean;
    }
  }
}

export {};
