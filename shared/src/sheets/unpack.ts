import { Unzip, UnzipInflate, unzipSync } from "fflate/browser";
import { decodeText } from "./decode.ts";
import { MAX_UNPACKED_BYTES, megabytes } from "./limits.ts";
import { SheetError } from "./sheet-error.ts";
import { checksumTest } from "./zip-checksum.ts";

/** Deflate expands about 1,000 times at most, so one step yields 4 MB at most. */
const STEP = 4096;

const tooLarge = (size: string) =>
  new SheetError(
    `This workbook unpacks to ${size}; the limit is ${megabytes(MAX_UNPACKED_BYTES)}. Copy the sheet into a new workbook, or save it as CSV.`,
  );

const pathOf = (name: string) => name.replaceAll("\\", "/").toLowerCase();

/** Reads only the archive's directory. */
function directoryOf(archive: Uint8Array): { size: number; paths: Set<string> } {
  const directory = { size: 0, paths: new Set<string>() };
  unzipSync(archive, {
    filter({ name, originalSize }) {
      directory.size += originalSize;
      directory.paths.add(pathOf(name));
      return false;
    },
  });
  return directory;
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/**
 * The XML parts of a workbook, by lower-case path. An archive that declares too much is refused before anything is
 * unpacked. Its directory can lie, so the bytes are counted again as they come out.
 */
export function unpackXml(archive: Uint8Array): (path: string) => string | null {
  const { size: declared, paths } = directoryOf(archive);
  if (declared > MAX_UNPACKED_BYTES) throw tooLarge(megabytes(declared));

  const parts = new Map<string, Uint8Array[]>();
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(pathOf(file.name), chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (unpacked > declared) throw tooLarge("more than it declares");
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += STEP) {
    unzip.push(archive.subarray(at, at + STEP), at + STEP >= archive.length);
  }

  const isIntact = checksumTest(archive);
  return (path) => {
    const chunks = parts.get(pathOf(path));
    if (!chunks && !paths.has(pathOf(path))) return null;
    const content = chunks && joined(chunks);
    if (!content || !isIntact(content)) throw new RangeError(`${path} is not as it was packed.`);
    return decodeText(content).text;
  };
}
