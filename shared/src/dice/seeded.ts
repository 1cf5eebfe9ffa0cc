import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import type { BySide } from "../game/baseball.ts";
import type { Dice } from "./roll.ts";

/** What is published when a seed (32 random bytes, in hex) is drawn. */
export const commitmentTo = (seed: string): string => bytesToHex(sha256(hexToBytes(seed)));

function uint32(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

/** The length comes first, so that no two pairs of nonces give the same bytes. */
function counted(text: string): Uint8Array {
  const bytes = utf8ToBytes(text);
  return concatBytes(uint32(bytes.length), bytes);
}

/** The dice of a game. docs/dice.md gives the byte layout and a test vector. */
export function seededDice(seed: string, nonces: BySide<string>): Dice {
  const keyed = hmac.create(sha256, hexToBytes(seed)).update(counted(nonces.away)).update(counted(nonces.home));
  // Allocating costs more than hashing here, so every die reuses one hash and one pair of buffers.
  const [hash, counter, digest] = [keyed.clone(), new Uint8Array(8), new Uint8Array(32)];
  const numbers = new DataView(counter.buffer);
  return (n, sides) => {
    // Bytes from the last whole multiple of `sides` upwards would favour the low faces.
    const fair = 256 - (256 % sides);
    for (let round = 0; ; round++) {
      numbers.setUint32(0, n);
      numbers.setUint32(4, round);
      keyed._cloneInto(hash).update(counter).digestInto(digest);
      const byte = digest.find((each) => each < fair);
      if (byte !== undefined) return (byte % sides) + 1;
    }
  };
}
