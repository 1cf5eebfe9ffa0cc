/** A feature works when all of its secrets are set, and is off when none is. */
const FEATURES = {
  "Discord sign-in": ["DISCORD_CLIENT_ID", "DISCORD_CLIENT_SECRET"],
  "Web push": ["VAPID_PUBLIC_KEY", "VAPID_PRIVATE_KEY"],
};

const SETTINGS = ["VAPID_SUBJECT", "PUBLIC_URL", "LIMIT_GUESTS_PER_HOUR", "LIMIT_GAMES_PER_HOUR"];
const SHORTEST_ADMIN_TOKEN = 24;

export interface Secrets {
  /** From the environment, to be stored with the Worker. */
  upload: Record<string, string>;
  /** The features that will be off. */
  off: string[];
}

/** Holds what the Worker has already, and what the environment adds, against what it needs. */
export function checkSecrets(stored: readonly string[], environment: NodeJS.ProcessEnv): Secrets {
  const upload: Record<string, string> = {};
  for (const name of ["ADMIN_TOKEN", ...Object.values(FEATURES).flat(), ...SETTINGS]) {
    const value = environment[name]?.trim();
    if (value) upload[name] = value;
  }
  const has = (name: string) => name in upload || stored.includes(name);
  const example = "such as the output of `openssl rand -hex 24`";
  if (!has("ADMIN_TOKEN"))
    throw new Error(`The Worker has no ADMIN_TOKEN. Set it in the environment to a long secret, ${example}.`);
  if (upload.ADMIN_TOKEN && upload.ADMIN_TOKEN.length < SHORTEST_ADMIN_TOKEN) {
    throw new Error(
      `ADMIN_TOKEN is too short for a public server. Use ${SHORTEST_ADMIN_TOKEN} characters or more, ${example}.`,
    );
  }
  const off = Object.entries(FEATURES).flatMap(([feature, names]) => {
    const missing = names.filter((name) => !has(name));
    if (missing.length > 0 && missing.length < names.length)
      throw new Error(`${feature} also needs ${missing.join(" and ")}. Set it in the environment.`);
    return missing.length > 0 ? [feature] : [];
  });
  return { upload, off };
}
