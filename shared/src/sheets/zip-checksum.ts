import { ZipPassThrough } from "fflate/browser";

/** An entry of an archive's directory starts with these four bytes, and has its file's CRC-32 further on. */
const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_AT = 16;

function checksumOf(content: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  entry.push(content, true);
  return entry.crc;
}

/**
 * fflate neither checks nor gives the checksums, and a damaged archive often unpacks without complaint to other figures.
 * Returns a test of whether what was unpacked has a checksum that the directory lists.
 */
export function checksumTest(archive: Uint8Array): (content: Uint8Array) => boolean {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const listed = new Set<number>();
  for (let at = 0; at + CHECKSUM_AT + 4 <= archive.length; at++) {
    if (view.getInt32(at, true) === DIRECTORY_ENTRY) listed.add(view.getInt32(at + CHECKSUM_AT, true));
  }
  return (content) => listed.has(checksumOf(content));
}
