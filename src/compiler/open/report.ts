/** Reports a solution: as text in the default output, and as data for `read.ts`. */
import type { VariableSymbol } from '../check/symbols.ts';
import { type Type, withInst } from '../check/types.ts';
import { describePlan, reportedValue, reportedVariable } from '../describe-plan.ts';
import { indexSets } from '../emit/arrays.ts';
import type { Code } from '../emit/code.ts';
import type { Speller } from '../emit/default-output.ts';
import { mzn } from '../emit/template.ts';
import type { Plan } from '../plan.ts';
import { quoteName } from '../syntax/index.ts';
import { type Context, fresh, type Translation } from './context.ts';
import { recordFor } from './extended/sets.ts';
import { reportedTerm } from './terms/report.ts';
import { binding } from './types.ts';
import { show } from './values/show.ts';
import { fixValue } from './workarounds/records.ts';

export function spellerFor(top: Context): Speller {
  const cx = { ...top, fixed: true };
  const solved = ({ name, type }: VariableSymbol): Code => fixValue(cx, type, quoteName(name.text));
  return {
    text: (symbol, style) => show(cx, withInst(symbol.type, false), solved(symbol), style),
    index: (type, value) => show(cx, type, value, 'showDzn'),
    array(symbol, type) {
      const [array, each] = ['printed', 'each'].map((stem) => fresh(cx, stem));
      const texts = mzn`[${show(cx, withInst(type.element, false), each, 'showDzn')} | ${each} in ${array}]`;
      const items = [binding(cx, withInst(type, false), array, solved(symbol))];
      return { items, indexSets: indexSets(type, array), texts };
    },
  };
}

export function planOf({ analysis, top, names, objective, shapesFirst, freeSearch }: Translation): Plan {
  const rich = (value: Code, type: Type): Code =>
    type.kind === 'union' ? reportedTerm(top, type, value) : reportedValue(names, value, recordFor(type), rich);
  return describePlan(analysis, names, {
    layout: { kind: 'open' },
    variable: (symbol) => reportedVariable(names, symbol, rich),
    objective: (type) => objective && reportedValue(names, objective, type, rich),
    shapesFirst,
    freeSearch,
  });
}
