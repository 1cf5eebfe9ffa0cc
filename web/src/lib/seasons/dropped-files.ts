import { tableNameOf } from "@dugout/shared/cards/season/table-names";

export interface Dropped {
  /** Within the folder that was dropped, if one was. */
  path: string;
  file: File;
}

/** The Lahman download keeps its tables a folder or two down. */
const DEEPEST = 3;

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;
const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;

async function filesUnder(entry: FileSystemEntry, depth: number): Promise<Dropped[]> {
  if (isFile(entry)) {
    if (depth > 0 && !tableNameOf(entry.name)) return [];
    return [
      { path: entry.fullPath.slice(1), file: await new Promise((resolve, reject) => entry.file(resolve, reject)) },
    ];
  }
  if (!isFolder(entry) || depth === DEEPEST) return [];
  const reader = entry.createReader();
  const found: Dropped[] = [];
  // A reader gives a folder's entries a hundred at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found;
    for (const each of entries) found.push(...(await filesUnder(each, depth + 1)));
  }
}

export const chosenFiles = (files: Iterable<File>): Dropped[] => [...files].map((file) => ({ path: file.name, file }));

/** What was dropped, with folders opened. Call it within the event: the browser empties the list afterwards. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<Dropped[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(isFolder)) return chosenFiles(files);
  return (await Promise.all(entries.map((entry) => filesUnder(entry, 0)))).flat();
}

export const isSeasonFile = ({ path }: Dropped): boolean => tableNameOf(path) !== null || /\.zip$/i.test(path);

/** A JSON file that comes alone is a league file. Beside a season's tables, league.json is that season's summary. */
export const leagueFileOf = ([first, second]: readonly Dropped[]): File | null =>
  first && !second && /\.json$/i.test(first.path) ? first.file : null;
