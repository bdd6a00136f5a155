/** Reports a solved term as data, for `readTerm`. */
import { INT, type UnionType } from '../../check/types.ts';
import { reportedRow } from '../../describe-plan.ts';
import { type Code, record } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import type { Context } from '../context.ts';
import { columnsOf } from './layout.ts';

export function reportedTerm(cx: Context, type: UnionType, term: Code): Code {
  const columns = columnsOf(cx, type).map(({ name }): [string, Code] => [
    name,
    reportedRow(cx.translation.names, mzn`${term}.store[1].${name}`, INT),
  ]);
  return mzn`(store: [${record(columns)}], at: ${term}.at, level: ${term}.head.level)`;
}
