/** The size and the level of a term, as integers that variables may decide. */
import { choose, extremum } from '../circuit/arithmetic.ts';
import { asInt, plus, sum } from '../circuit/linear.ts';
import type { Bool, Int } from '../circuit/node.ts';
import { selectScalar } from './select.ts';
import { hasOneOf } from './tags.ts';
import { is, type Term } from './value.ts';

/** Each child, with the condition that the term has it and how often it then does. */
function childrenOf(term: Term): { child: Term; present: Bool }[] {
  const users = new Map<string, { child: Term; constructors: number[] }>();
  for (const constructor of term.possible) {
    const children = term.fields(constructor).filter((field) => is(field, 'term'));
    children.forEach((child, at) => {
      const key = `${child.id} ${children.slice(0, at).filter((other) => other === child).length}`;
      if (!users.has(key)) users.set(key, { child, constructors: [] });
      users.get(key)!.constructors.push(constructor);
    });
  }
  return [...users.values()].map(({ child, constructors }) => ({ child, present: hasOneOf(term, constructors) }));
}

const hasFields = (term: Term): Bool =>
  hasOneOf(
    term,
    term.possible.filter((constructor) => term.union.constructors[constructor].fields.length > 0),
  );

export class Measure {
  private readonly known = new Map<Term, Int>();
  private readonly listeners = new Map<Term, (value: Int) => void>();
  private readonly combine: (term: Term, children: { value: Int; present: Bool }[]) => Int;

  constructor(combine: Measure['combine']) {
    this.combine = combine;
  }

  /** For a term whose measure is a variable of its own. */
  set(term: Term, value: Int): void {
    this.known.set(term, value);
  }

  /** The listener hears of the term's measure, if that is ever needed. */
  whenKnown(term: Term, listener: (value: Int) => void): void {
    this.listeners.set(term, listener);
  }

  /** Works from a list, since a term may be deeper than the stack. */
  of(root: Term): Int {
    const { known } = this;
    for (const pending = [root]; pending.length > 0;) {
      const term = pending.at(-1)!;
      if (known.has(term)) {
        pending.pop();
        continue;
      }
      const children = term.among ? [] : childrenOf(term);
      const below = term.among?.terms ?? children.map(({ child }) => child);
      const missing = below.filter((part) => !known.has(part));
      if (missing.length > 0) {
        pending.push(...missing);
        continue;
      }
      const values = below.map((part) => known.get(part)!);
      const parts = children.map(({ present }, at) => ({ value: values[at], present }));
      known.set(term, term.among ? asInt(selectScalar(term.among.selector, values)) : this.combine(term, parts));
      this.listeners.get(term)?.(known.get(term)!);
    }
    return known.get(root)!;
  }
}

/** `counts` tells whether a term's type is recursive. */
export const sizeMeasure = (counts: (term: Term) => boolean): Measure =>
  new Measure((term, children) =>
    sum([counts(term) && hasFields(term), ...children.map(({ value, present }) => choose(present, value, 0))]),
  );

export const levelMeasure = (): Measure =>
  new Measure((term, children) =>
    plus(hasFields(term), extremum('max', [0, ...children.map(({ value, present }) => choose(present, value, 0))])),
  );
