import { auth } from "./auth.ts";
import { health } from "./health.ts";

/** Every resource's routes, with paths under /api/v1. */
export const resources = [
  // Alphabetical.
  auth,
  health,
];
