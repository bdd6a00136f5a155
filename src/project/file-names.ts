import { fileKind, splitExtension } from './file-kind.ts';
import { MAX_NAME_LENGTH } from './limits.ts';

/** Controls, marks that turn text round, halves of characters, and the colon of a drive letter. */
const FORBIDDEN = /[\p{Cc}\p{Cs}\p{Bidi_Control}:]/gu;

/** The nearest name that stays inside a project, wherever that is unpacked, and hides nothing behind a leading dot. */
export function safeFileName(name: string): string {
  const path = name
    .normalize()
    .slice(-MAX_NAME_LENGTH)
    .replace(FORBIDDEN, '_')
    .split(/[/\\]/)
    .map((part) => part.replace(/^[.\s]+/, '').trim())
    .filter((part) => part !== '');
  return path.join('/');
}

/** Case and the encoding of accents are ignored, since a zip must also unpack on Windows and macOS. */
export function sameName(one: string, other: string): boolean {
  return one.normalize().toLowerCase() === other.normalize().toLowerCase();
}

/** `name`, or else `name-2`, `name-3`… with its extension kept. */
export function unusedName(name: string, taken: readonly string[]): string {
  const used = new Set(taken.map((other) => other.toLowerCase()));
  const [stem, extension] = splitExtension(name);
  let candidate = name;
  for (let count = 2; used.has(candidate.toLowerCase()); count++) {
    const ending = `-${count}${extension}`;
    candidate = safeFileName(stem.slice(0, MAX_NAME_LENGTH - ending.length) + ending);
  }
  return candidate;
}

/** Why the user cannot give a file this name, if there is a reason. */
export function nameProblem(name: string, taken: readonly string[]): string | undefined {
  if (name === '') return 'Give the file a name.';
  if (name.length > MAX_NAME_LENGTH) return `A name can have ${MAX_NAME_LENGTH} characters at most.`;
  if (safeFileName(name) !== name)
    return 'A name cannot start with a dot or /, or hold a colon, a backslash or a .. folder.';
  if (!fileKind(name)) return 'End the name with .mzn for a model, .dzn or .json for data, or .mzc.mzn for a checker.';
  return taken.some((other) => sameName(other, name)) ? `There is already a file named ${name}.` : undefined;
}

/** A name as that of a download, without an extension. Many scripts need their marks and joiners to spell a word. */
export function downloadStem(name: string, fallback = 'project'): string {
  return name.replace(/[^\p{L}\p{M}\p{N}\p{Join_Control}_]+/gu, '-').replace(/^-|-$/g, '') || fallback;
}
