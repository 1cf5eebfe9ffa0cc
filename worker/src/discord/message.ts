const MAX_LENGTH = 2000;

/** The form that Discord asks of every caller. */
export const userAgent = (origin: string) => `DiscordBot (${origin}, 1)`;

/** A name or other text of a user's, made to show as typed: no markdown, link, mention or second line. */
export const plain = (text: string): string => text.replace(/\s+/g, " ").replace(/[\\*_~`|<>[\]#@]|:(?=\/\/)/g, "\\$&");

export const mention = (discordId: string): string => `<@${discordId}>`;

/** A webhook's body. It pings those in `pings` and nobody else, whatever the text says. */
export function webhookMessage(text: string, pings: readonly string[]) {
  const content = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1).toWellFormed()}…` : text;
  return { content, allowed_mentions: { parse: [], users: pings } };
}
