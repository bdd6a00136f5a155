/** One hint for all the variables that have no bounds. */
import type { Clues, Diagnostic, Span } from '../../compiler/index.ts';
import { SOLVERS, type SolverId } from '../solvers.ts';
import { INTEGER_LIMITS, unboundedVariables } from './flatzinc.ts';

const NAMES_SHOWN = 3;

export function listed(culprits: Clues['unbounded']): string {
  const shown = culprits.slice(0, NAMES_SHOWN).map(({ text }) => text);
  if (culprits.length > NAMES_SHOWN) shown.push(`${culprits.length - NAMES_SHOWN} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}

export function unboundedHint(
  flatZinc: string,
  solver: SolverId,
  declared: Clues['unbounded'],
  fallback: Span,
): Diagnostic | undefined {
  const limit = INTEGER_LIMITS[solver];
  const names = unboundedVariables(flatZinc);
  if (limit === undefined || names.size === 0) return undefined;

  // Constraints may have given bounds. Only a whole variable has a name in the FlatZinc to tell that by.
  const certain = declared.filter(({ name, role }) => role === 'encoded' || (role === 'whole' && names.has(name)));
  const culprits = certain.length > 0 ? certain : declared.filter(({ role }) => role !== 'whole');
  const kinds = new Set(culprits.map(({ kind }) => kind));
  if (kinds.size === 0) kinds.add(/^var int:/m.test(flatZinc) ? 'int' : 'float');
  const ranges = {
    int: [`such an integer within ±${limit.toLocaleString('en')}`, '`0..100` in place of `int`'],
    float: ['such a float within about ±1.8e308', '`0.0..100.0` in place of `float`'],
  };
  const [kept, advised] = [0, 1].map((at) => Array.from(kinds, (kind) => ranges[kind][at]));
  return {
    code: 'unbounded-variable',
    severity: 'warning',
    message: `There are no bounds on ${listed(culprits) || 'a variable that MiniZinc or its library introduces'}.`,
    span: culprits[0]?.span ?? fallback,
    label: culprits.length > 0 ? 'unbounded' : undefined,
    help: `${SOLVERS[solver].name} keeps ${kept.join(' and ')}, and starts at the lower end, so answers may look odd or come slowly. Write a range, such as ${advised.join(' or ')}.`,
  };
}
