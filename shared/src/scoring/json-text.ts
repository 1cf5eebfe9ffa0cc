import { decodeText } from "../sheets/decode.ts";
import { FileError } from "./file-error.ts";

/** The text of a JSON file, in any encoding that an editor or a shell may have saved it in. */
export function readJsonText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = decodeText(bytes).text;
  } catch {
    throw new FileError("This is not a text file. If it is an archive, unpack it first.");
  }
  if (text.trim() === "") throw new FileError("The file is empty.");
  return text;
}
