import type { Account } from "@dugout/shared/protocol/auth";
import { eq } from "drizzle-orm";
import { type Database, database } from "../db/database.ts";
import { credentials } from "../db/schema/users.ts";
import { DAY, MINUTE } from "../durations.ts";
import type { Env } from "../env.ts";
import { hashOf, randomHex } from "./secrets.ts";

export type CredentialKind = (typeof credentials.$inferSelect)["kind"];

/** How long each kind lasts after its last use. A guest has no other way back in, so a sign-in outlasts a winter. */
export const LIFETIME: Record<CredentialKind, number> = {
  sign_in: 180 * DAY,
  api_token: 365 * DAY,
  device_link: 15 * MINUTE,
};

/** Who is asking, and by what. */
export interface User extends Account {
  /** Null when the caller sent ADMIN_TOKEN itself. */
  credential: { id: string; kind: CredentialKind; renewed_at: number; gave_admin_token: boolean } | null;
}

export const accountOf = ({ credential: _credential, ...account }: User): Account => account;

const adminProof = (adminToken: string, token: string) => hashOf(`${token}:${adminToken}`);

interface Grant {
  user_id: string;
  kind: CredentialKind;
  label: string;
  /** ADMIN_TOKEN, if the holder has just given it. */
  adminToken?: string;
}

/** A new token, and the statement that stores its hash. Await the statement or put it in a batch. */
export function issue(db: Database, { adminToken, ...grant }: Grant) {
  const [id, token, now] = [randomHex(8), `dugout_${randomHex(24)}`, Date.now()];
  const expires_at = now + LIFETIME[grant.kind];
  const store = db.insert(credentials).values({
    ...grant,
    id,
    token_hash: hashOf(token),
    admin_proof: adminToken ? adminProof(adminToken, token) : null,
    created_at: now,
    renewed_at: now,
    expires_at,
  });
  return { id, token, expires_at, store };
}

interface HolderRow {
  id: string;
  name: string;
  discord_id: string | null;
  is_admin: number;
  former_ids: string;
  credential_id: string;
  kind: CredentialKind;
  admin_proof: string | null;
  renewed_at: number;
}

/** Runs on every signed-in request, so it is plain SQL: two look-ups by primary key. */
const HOLDER = `
  select u.id, u.name, u.discord_id, u.is_admin, u.former_ids, c.id as credential_id, c.kind, c.admin_proof, c.renewed_at
  from credentials c join users u on u.id = c.user_id
  where c.token_hash = ? and c.expires_at > ? and c.kind != 'device_link'`;

export async function holderOf(env: Env, token: string): Promise<User | null> {
  const row = await env.DB.prepare(HOLDER).bind(hashOf(token), Date.now()).first<HolderRow>();
  if (!row) return null;
  const { id, name, discord_id, admin_proof, kind, renewed_at } = row;
  const gaveAdminToken = !!admin_proof && !!env.ADMIN_TOKEN && admin_proof === adminProof(env.ADMIN_TOKEN, token);
  return {
    id,
    ids: [id, ...(JSON.parse(row.former_ids) as string[])],
    name,
    discord_id,
    is_admin: row.is_admin === 1 || gaveAdminToken,
    credential: { id: row.credential_id, kind, renewed_at, gave_admin_token: gaveAdminToken },
  };
}

/** A credential in use is renewed once a day at most, so that asking costs no write. */
export async function renewIfDue(env: Env, token: string, { credential }: User): Promise<void> {
  const now = Date.now();
  if (!credential || now - credential.renewed_at < DAY) return;
  await database(env)
    .update(credentials)
    .set({ renewed_at: now, expires_at: now + LIFETIME[credential.kind] })
    .where(eq(credentials.token_hash, hashOf(token)));
}
