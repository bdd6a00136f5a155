/** Warns of terms that are undefined whatever the solver does. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Checker } from './checker.ts';
import { type IntegerSet, integersOf, integerValue, isSubset, writtenOut } from './constants.ts';
import type { Domain } from './symbols.ts';

/** Runs once all definitions are checked. Data may hold many terms, so each domain and each name is evaluated once. */
export function warnOfImpossibleFields(checker: Checker): void {
  const { facts } = checker;
  const sets = new Map<Domain, IntegerSet | undefined>();
  const values = new Map<object, number | undefined>();
  for (const node of checker.terms) {
    const resolution = facts.resolutions.get(node);
    if (resolution?.kind !== 'constructor') continue;
    resolution.args.forEach((arg, at) => {
      const { domain, text } = resolution.symbol.fields[at];
      if (!sets.has(domain)) sets.set(domain, integersOf(facts, domain));
      const allowed = sets.get(domain);
      if (!allowed) return;
      const written = writtenOut(facts, arg);
      if (!values.has(written)) values.set(written, integerValue(facts, arg));
      const value = values.get(written);
      if (value !== undefined && !isSubset([[value, value]], allowed))
        checker.report(arg, problems.outsideField(value, text));
    });
  }
}
