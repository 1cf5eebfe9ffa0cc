import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

export const randomHex = (bytes: number): string => bytesToHex(crypto.getRandomValues(new Uint8Array(bytes)));

/** Our tokens are 192 random bits, so a fast hash is enough to keep them. */
export const hashOf = (secret: string): string => bytesToHex(sha256(utf8ToBytes(secret)));

export const sameSecret = (given: string, kept: string): boolean =>
  crypto.subtle.timingSafeEqual(sha256(utf8ToBytes(given)), sha256(utf8ToBytes(kept)));
