import { ApiError } from "../api/api-error.ts";

const isLoopback = ({ hostname }: URL) => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);

const refused = (message: string) => new ApiError(400, "invalid_address", message, "url");

/**
 * An address that Dugout may send a secret to: https, or this machine when the server itself was reached on it. A
 * refusal never quotes the address, which may be the secret.
 */
function outboundAddress(text: string, site: URL): URL {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) throw refused("Give the whole address, beginning with https://.");
  if (url.username || url.password) throw refused("The address cannot hold a user name or a password.");
  if (isLoopback(url) && !isLoopback(site)) {
    throw refused("A loopback address works only when Dugout runs on your own machine and is opened there.");
  }
  if (!isLoopback(url) && url.protocol !== "https:") throw refused("The address must begin with https://.");
  return url;
}

export function serviceAddress(text: string, site: URL): string {
  const url = outboundAddress(text, site);
  if (url.search || url.hash) throw refused("Leave out the part from ? or # on. The token has a field of its own.");
  return (url.origin + url.pathname).replace(/\/+$/, "");
}

export function webhookAddress(text: string, site: URL): string {
  const url = outboundAddress(text, site);
  if (!isLoopback(url) && !/\/webhooks\/[^/]+\/[^/]+/.test(url.pathname)) {
    throw refused(
      "That is not a webhook's address. In Discord: Edit Channel, Integrations, Webhooks, Copy Webhook URL.",
    );
  }
  return url.href;
}
