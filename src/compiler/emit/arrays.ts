/** MiniZinc's own spellings for the parts of arrays and records. */
import { quoteName } from '../syntax/index.ts';
import { call, type Code } from './code.ts';

/** One for each of the array's dimensions. */
export function indexSets({ indices }: { indices: unknown[] }, array: Code): Code[] {
  const { length } = indices;
  return indices.map((_, at) => call(length === 1 ? 'index_set' : `index_set_${at + 1}of${length}`, array));
}

export function fieldName(kind: 'tuple' | 'record', name: string): string {
  return kind === 'tuple' ? name : quoteName(name);
}
