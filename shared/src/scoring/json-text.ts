import { decodeText } from "../sheets/decode.ts";
import { FileError } from "./file-error.ts";

function decode(bytes: Uint8Array) {
  try {
    return decodeText(bytes);
  } catch {
    throw new FileError("This is not a text file. If it is an archive, unpack it first.");
  }
}

/** The text of a JSON file, in UTF-8 or the UTF-16 that PowerShell writes. A code page could only be guessed at. */
export function readJsonText(bytes: Uint8Array): string {
  const { text, encoding } = decode(bytes);
  if (encoding === "windows-1252") throw new FileError("The file is not valid UTF-8. Save it again as UTF-8.");
  if (text.trim() === "") throw new FileError("The file is empty.");
  return text;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The runtime's message quotes the text around the fault, line breaks and all.
    const cause = `${error instanceof Error ? error.message : error}`.replace(/[\s\p{Cc}]+/gu, " ");
    throw new FileError(`This is not JSON, or it is cut short (${cause}).`);
  }
}
