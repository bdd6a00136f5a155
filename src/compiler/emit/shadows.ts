/**
 * Renames the extended values and terms that hide a top-level variable. MiniZinc finds a record's parts for its output by name
 * alone, so it may print such a local in place of the variable.
 */
import type { Analysis } from '../check/check.ts';
import { isRich, isVariable } from '../check/types.ts';
import type { Respelling } from './code.ts';
import { type Names, wordFor } from './names.ts';

export function respellShadows({ facts, globals }: Analysis, names: Names): Respelling[] {
  const variables = new Set(globals.variables.filter(({ type }) => isVariable(type)).map(({ name }) => name.text));
  const chosen = new Map<string, string>();
  // By their start, since the copies of a generic function share their text.
  const files = new Map<string, Map<number, Respelling>>();
  for (const [{ file, start, end }, symbol] of facts.symbols) {
    if (symbol.kind !== 'variable' || symbol.role === 'global' || !variables.has(symbol.name.text)) continue;
    const { type, name } = symbol;
    if (type.kind === 'array' || !isRich(type)) continue;
    if (!chosen.has(name.text)) chosen.set(name.text, names.unique(`${wordFor(name.text)}_`, name.text));
    if (!files.has(file)) files.set(file, new Map());
    files.get(file)!.set(start, { file, start, end, text: chosen.get(name.text)! });
  }
  return [...files.values()].flatMap((found) => [...found.values()]);
}
