import { page } from "$app/state";

/** Set while the layout asks a newcomer for his name. It is only ever written in the browser. */
export const nameRequest = $state<{ settle: ((signedIn: boolean) => void) | null }>({ settle: null });

/** Whether the visitor is signed in, after asking him to pick a name if he was not. False when he declines. */
export function ensureSignedIn(): Promise<boolean> {
  if (page.data.user) return Promise.resolve(true);
  return new Promise((resolve) => {
    nameRequest.settle?.(false);
    nameRequest.settle = (signedIn) => {
      nameRequest.settle = null;
      resolve(signedIn);
    };
  });
}

/** The sign-in page, which then leads back to this one. */
export const signInPath = (): string => `/account?next=${encodeURIComponent(page.url.pathname + page.url.search)}`;
