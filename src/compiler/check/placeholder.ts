/** The name that a quick fix leaves where the modeller must write a value. It is an error until it is replaced. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Checker } from './checker.ts';
import type { Globals } from './globals.ts';

export const isPlaceholder = (name: string): boolean => /^todo_*$/.test(name);

export function placeholderIn({ names, constructors, functions }: Globals, locals?: ReadonlySet<string>): string {
  let name = 'todo';
  while (names.has(name) || constructors.has(name) || functions.has(name) || locals?.has(name)) name += '_';
  return name;
}

/** One error covers those that one fix has left: all in a `case`, or else all in an item. */
export function reportPlaceholders(checker: Checker): void {
  for (const found of checker.placeholders.values()) {
    const [first] = found.sort((a, b) => a.start - b.start);
    const amount = new Set(found.map(({ start }) => start)).size;
    checker.report({ ...first, end: found.at(-1)!.end }, problems.placeholder(first.name, amount));
  }
}
