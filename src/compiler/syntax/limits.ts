/** The most UTF-16 code units in one file. */
export const MAX_SOURCE_LENGTH = 5_000_000;

/** The deepest nesting of expressions, types, patterns or JSON values. A list of 1,000 cells must read back as data. */
export const MAX_NESTING = 1200;

/** The most syntax errors reported for one file. */
export const MAX_ERRORS = 100;

/** A small stack may fill before the nesting limit is reached. Firefox calls that an `InternalError`. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
}
