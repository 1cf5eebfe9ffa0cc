import { vi } from "vitest";

const { subtle } = crypto;
const toText = (bytes) => new Uint8Array(bytes).toBase64({ alphabet: "base64url", omitPadding: true });
const toBytes = (text) => Uint8Array.fromBase64(text, { alphabet: "base64url" });
const utf8 = (text) => new TextEncoder().encode(text);
const json = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

const signer = await subtle.generateKey({ name: "ECDSA", namedCurve: "P-256" }, true, ["sign", "verify"]);
export const VAPID = {
  VAPID_PUBLIC_KEY: toText(await subtle.exportKey("raw", signer.publicKey)),
  VAPID_PRIVATE_KEY: (await subtle.exportKey("jwk", signer.privateKey)).d,
};

/** Stands in for every outside host, and gives the list that their requests are added to. */
export function outsideWorld(answer = (_url) => 201) {
  const requests = [];
  vi.stubGlobal("fetch", async (url, init) => {
    requests.push({ ...init, url: `${url}` });
    return new Response(null, { status: answer(`${url}`) });
  });
  return requests;
}

async function hkdf(secret, salt, info, length) {
  const key = await subtle.importKey("raw", secret, "HKDF", false, ["deriveBits"]);
  return subtle.deriveBits({ name: "HKDF", hash: "SHA-256", salt, info }, key, length * 8);
}

/** A browser's end of web push: its subscription, and the reading of a message as RFC 8291 and RFC 8292 lay it down. */
export async function subscribedBrowser() {
  const curve = { name: "ECDH", namedCurve: "P-256" };
  const pair = await subtle.generateKey(curve, true, ["deriveBits"]);
  const ours = new Uint8Array(await subtle.exportKey("raw", pair.publicKey));
  const auth = crypto.getRandomValues(new Uint8Array(16));
  const endpoint = `https://fcm.googleapis.com/fcm/send/${crypto.randomUUID()}`;

  async function read({ headers, body }) {
    const [, signed, claims, signature] = /^vapid t=([^.]+\.([^.]+))\.([^,]+), k=/.exec(headers.authorization);
    const genuine = await subtle.verify(
      { name: "ECDSA", hash: "SHA-256" },
      signer.publicKey,
      toBytes(signature),
      utf8(signed),
    );
    if (!genuine || json(toBytes(claims)).aud !== new URL(endpoint).origin)
      throw new Error("The VAPID token is wrong.");

    const [salt, theirs, sealed] = [body.slice(0, 16), body.slice(21, 86), body.slice(86)];
    const sender = await subtle.importKey("raw", theirs, curve, false, []);
    const shared = await subtle.deriveBits({ name: "ECDH", public: sender }, pair.privateKey, 256);
    const secret = await hkdf(shared, auth, new Uint8Array([...utf8("WebPush: info\0"), ...ours, ...theirs]), 32);
    const key = await hkdf(secret, salt, utf8("Content-Encoding: aes128gcm\0"), 16);
    const iv = await hkdf(secret, salt, utf8("Content-Encoding: nonce\0"), 12);
    const cipher = await subtle.importKey("raw", key, "AES-GCM", false, ["decrypt"]);
    const padded = new Uint8Array(await subtle.decrypt({ name: "AES-GCM", iv }, cipher, sealed));
    return json(padded.slice(0, padded.lastIndexOf(2)));
  }
  return { subscription: { endpoint, keys: { p256dh: toText(ours), auth: toText(auth) } }, read };
}
