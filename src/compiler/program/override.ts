/** Gives a parameter another value than the model or its data does. */
import { type Override, OVERRIDE_FILE } from '../compilation.ts';
import type { SourceFile } from '../source.ts';
import { type Item, parse, quoteName } from '../syntax/index.ts';
import { Program } from './program.ts';

/** The assignment that an override stands for. */
export function overrideFile({ name, value }: Override): SourceFile {
  return { name: OVERRIDE_FILE, text: `${quoteName(name)} = ${value};` };
}

/** A whole assignment, or a declaration from its `=` on. */
function givingPart(item: Item, name: string, program: Program): [start: number, end: number][] {
  if (item.kind === 'assignment' && item.name.text === name) return [[item.start, program.afterItem(item).end]];
  if (item.kind !== 'declaration' || item.name.text !== name || !item.value) return [];
  return [[(item.annotations.at(-1) ?? item.name).end, item.end]];
}

/** Parses a file with spaces where it gives `name` a value, so that all else keeps its place. */
export function parseWithout(file: SourceFile, name?: string): ReturnType<typeof parse> & { text: string } {
  const parsed = { ...parse(file), text: file.text };
  if (name === undefined || parsed.diagnostics.some(({ severity }) => severity === 'error')) return parsed;
  const program = new Program();
  program.add({ ...file, tree: parsed.tree });
  let { text } = file;
  for (const [start, end] of program.items.flatMap((item) => givingPart(item, name, program))) {
    text = text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ') + text.slice(end);
  }
  for (const item of program.items) {
    // `any` needs a definition.
    if (item.kind !== 'declaration' || item.name.text !== name || item.type.kind !== 'any-type') continue;
    text = `${text.slice(0, item.type.start)}int${text.slice(item.type.end)}`;
  }
  return text === file.text ? parsed : { ...parse({ name: file.name, text }), text };
}

/** Adds nothing for a name that is not declared, or whose value a faulty file has kept. */
export function addOverride(program: Program, override: Override): void {
  const items = program.items.filter((item) => item.kind === 'declaration' || item.kind === 'assignment');
  const own = items.filter((item) => item.name.text === override.name);
  if (override.value === undefined || own.length === 0 || own.some(({ value }) => value)) return;
  const file = overrideFile(override);
  program.add({ ...file, tree: parse(file).tree });
}
