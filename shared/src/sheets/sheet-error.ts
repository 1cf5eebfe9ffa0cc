/** A file that cannot be read at all. The message names the cause and the cure. */
export class SheetError extends Error {}
