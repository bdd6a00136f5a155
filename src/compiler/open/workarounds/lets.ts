/** Steers round a fault in MiniZinc's `let`. */
import { type Code, letIn } from '../../emit/code.ts';

/** Among parameters, a function loses its arguments after a `let` of several items in which one holds another `let`. */
export function safeLet(items: Code[], body: Code, variable: boolean, gap?: string): Code {
  return variable ? letIn(items, body, gap) : items.reduceRight((inner, item) => letIn([item], inner, gap), body);
}
