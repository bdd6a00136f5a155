/** Reports the records of extended values and terms as data. */
import { INT, type Type } from '../check/types.ts';
import { describePlan, reportedRow, reportedValue, reportedVariable } from '../describe-plan.ts';
import { type Code, record } from '../emit/code.ts';
import type { Plan } from '../plan.ts';
import { recordFor } from './extended/sets.ts';
import type { Lowering } from './lowering.ts';
import { columnsOf } from './union/layout.ts';

export function planOf({ analysis, top, names, objective, shapesFirst }: Lowering): Plan {
  const rich = (value: Code, type: Type): Code => {
    if (type.kind !== 'union') return reportedValue(names, value, recordFor(type), rich);
    const columns = columnsOf(top, type).map(({ name }): [string, Code] => [
      name,
      reportedRow(names, [value, `.store[1].${name}`], INT),
    ]);
    return ['(store: [', record(columns), '], at: ', value, '.at, root: (level: ', value, '.root.level))'];
  };
  return describePlan(analysis, names, {
    layout: { kind: 'open' },
    variable: (symbol) => reportedVariable(names, symbol, rich),
    objective: (type) => objective && reportedValue(names, objective, type, rich),
    shapesFirst,
  });
}
