/** Tests of a term's constructor. */
import { equals, member } from '../circuit/compare.ts';
import type { Bool } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import type { Term } from './value.ts';

export function has(term: Term, constructor: number): Bool {
  return term.possible.includes(constructor) && (term.possible.length === 1 || equals(term.tag, constructor));
}

export function hasOneOf(term: Pick<Term, 'tag' | 'possible'>, constructors: number[]): Bool {
  const possible = term.possible.filter((one) => constructors.includes(one));
  if (possible.length === 1 && term.possible.length > 1) return equals(term.tag, possible[0]);
  return possible.length === term.possible.length || member(term.tag, Ranges.of(possible));
}
