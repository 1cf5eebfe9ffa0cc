/** Every sheet of the game page. Each is fetched when it is first opened. */
export const PANELS = {
  advice: { title: "Advice", load: () => import("./Advice.svelte") },
  bench: { title: "Bench and bullpen", load: () => import("../bench/Bench.svelte") },
  builder: { title: "Record a play", load: () => import("../manual/PlayBuilder.svelte") },
  cards: { title: "Cards", wide: true, load: () => import("./Cards.svelte") },
  chat: { title: "Chat", load: () => import("./Chat.svelte") },
  defense: { title: "Set the field", load: () => import("./Defense.svelte") },
  injury: { title: "Injury check", load: () => import("../manual/Injury.svelte") },
  menu: { title: "Menu", load: () => import("./Menu.svelte") },
  orders: { title: "Standing orders", load: () => import("./Orders.svelte") },
  ratings: { title: "Ratings entered", load: () => import("../manual/Ratings.svelte") },
  record: { title: "Scorebook", wide: true, load: () => import("./Scorebook.svelte") },
  settings: { title: "Settings and keys", load: () => import("./Settings.svelte") },
  takeback: { title: "Take back a play", load: () => import("./Takeback.svelte") },
  why: { title: "Why did that happen?", load: () => import("./Why.svelte") },
};

export type PanelName = keyof typeof PANELS;
