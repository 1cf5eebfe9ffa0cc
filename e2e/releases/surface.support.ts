import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ServerMessageShape } from "../../shared/src/protocol/frames.ts";
import { clientMessageSchema } from "../../shared/src/protocol/socket.ts";

/** What a client may send, and what it may be sent. */
export const socketSchemas = () => ({
  request: clientMessageSchema.toJSONSchema({ io: "input" }),
  reply: ServerMessageShape.toJSONSchema({ io: "input" }),
});

/** The arguments and flags of every `dugout` command, as the schema of a request. */
export async function commandsSchema() {
  const folder = join(import.meta.dirname, "../../cli/src/commands");
  const properties = {};
  for (const file of readdirSync(folder).filter((name) => !/\.(test|support)\./.test(name))) {
    const { default: command } = await import(join(folder, file));
    const inputs = [
      ...command.registeredArguments.map(({ required }, at) => [`argument ${at + 1}`, "string", required]),
      ...command.options.map((flag) => [flag.long, flag.isBoolean() ? "boolean" : "string", flag.mandatory]),
    ];
    properties[command.name()] = {
      type: "object",
      properties: Object.fromEntries(inputs.map(([name, type]) => [name, { type }])),
      required: inputs.filter(([, , required]) => required).map(([name]) => name),
    };
  }
  return { type: "object", properties };
}
