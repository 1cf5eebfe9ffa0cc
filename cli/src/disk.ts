import { readFileSync } from "node:fs";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/** Runs a file operation. `doing` completes "Cannot ...". */
export function onDisk<Result>(doing: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot ${doing}: ${CAUSES[code] ?? message}.`, { cause: error });
  }
}

export const readBytes = (file: string): Buffer => onDisk(`read ${file}`, () => readFileSync(file));
