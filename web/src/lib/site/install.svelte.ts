interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Chromium offers installation once, soon after the page loads, so the layout keeps the offer for the settings. */
export const installation = $state<{ offer: InstallPrompt | null }>({ offer: null });

export function keepInstallOffer(): void {
  addEventListener("beforeinstallprompt", (event) => (installation.offer = event as InstallPrompt));
  addEventListener("appinstalled", () => (installation.offer = null));
}

export async function install(): Promise<void> {
  await installation.offer?.prompt();
  installation.offer = null;
}
