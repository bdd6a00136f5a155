/** `eq`, at any type. */
import { equals } from '../circuit/compare.ts';
import { all, and } from '../circuit/logic.ts';
import type { Bool } from '../circuit/node.ts';
import { cannot } from '../failures.ts';
import { relate } from './extended.ts';
import { asFloat, floatRelation } from './floats.ts';
import { areSameSet } from './sets.ts';
import { is, isExtended, isFloat, isInt, isIntSet, type Term, type Value } from './value.ts';

export interface TermEquality {
  equal(a: Term, b: Term): Bool;
}

/** Nothing, for values that only MiniZinc can compare. */
export function equalIfKnown(terms: TermEquality, a: Value, b: Value): Bool | undefined {
  if (isInt(a) && isInt(b)) return equals(a, b);
  if (isExtended(a) && isExtended(b)) return relate('=', a, b);
  if (is(a, 'term') && is(b, 'term')) return terms.equal(a, b);
  if ((isFloat(a) || isInt(a)) && (isFloat(b) || isInt(b))) return floatRelation('=', asFloat(a), asFloat(b));
  if (typeof a === 'string' && typeof b === 'string') return a === b;
  if (isIntSet(a) && isIntSet(b)) return areSameSet(a, b);
  if (is(a, 'extended-set') && is(b, 'extended-set'))
    return and(areSameSet(a.ranks, b.ranks), areSameSet(a.values, b.values));
  const pairwise = (first: Value[], second: Value[]): Bool | undefined => {
    const parts = first.map((part, at) => equalIfKnown(terms, part, second[at]));
    return parts.every((part) => part !== undefined) ? all(parts) : undefined;
  };
  if (is(a, 'struct') && is(b, 'struct')) return pairwise(a.fields, b.fields);
  if (!is(a, 'array') || !is(b, 'array') || a.present || b.present) return undefined;
  return a.items.length + b.items.length === 0 || (String(a.bounds) === String(b.bounds) && pairwise(a.items, b.items));
}

export function equal(terms: TermEquality, a: Value, b: Value): Bool {
  return equalIfKnown(terms, a, b) ?? cannot('values that are left to MiniZinc are compared');
}
