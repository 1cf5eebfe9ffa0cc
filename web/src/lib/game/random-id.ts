/** 128 random bits in hex. `crypto.randomUUID` is missing over plain HTTP, which is how phones reach a home server. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
