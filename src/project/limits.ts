import { ProjectError } from './project-error.ts';

const MEGABYTE = 1024 * 1024;

/** The most that a link, a zip, an upload or a fetched project may unpack to. */
export const MAX_PROJECT_BYTES = 16 * MEGABYTE;
/** A zip may also hold slides and the like, which are never unpacked. */
export const MAX_ZIP_BYTES = 64 * MEGABYTE;
export const MAX_FILES = 200;
/** In a zip or a folder, counting what is left out. */
export const MAX_ENTRIES = 20_000;
export const MAX_NAME_LENGTH = 200;

/** `subject` starts the sentence of the refusal: "This link". */
export function checkSize(subject: string, bytes: number, limit = MAX_PROJECT_BYTES): void {
  if (bytes > limit) throw new ProjectError(`${subject} holds more than ${limit / MEGABYTE} MB, which is the limit.`);
}

export function checkFileCount(subject: string, count: number): void {
  if (count > MAX_FILES) throw new ProjectError(`${subject} holds more than ${MAX_FILES} files, which is the limit.`);
}
