/** Finds the variables whose values follow from those of the others, whatever the data. */
import { descendants, type Expr, type FunctionItem } from '../syntax/index.ts';
import type { Analysis } from './check.ts';
import { isVariable } from './types.ts';

interface Survey {
  /** Whether it has a `_`, or a local variable without a value. */
  open: boolean;
  /** The functions and operators that it uses. */
  calls: string[];
}

function survey(expr: Expr): Survey {
  const found: Survey = { open: false, calls: [] };
  for (const node of descendants([expr])) {
    if (node.kind === 'literal') found.open ||= node.type === 'anonymous';
    else if (node.kind === 'declaration') found.open ||= !node.value;
    else if (node.kind === 'call') found.calls.push(node.callee.text);
    else if (node.kind === 'binary' || node.kind === 'unary') found.calls.push(node.operator.text);
  }
  return found;
}

export function determinedIn({ program, globals }: Analysis): string[] {
  const surveys = new Map<FunctionItem, Survey>();
  const leavesChoice = (value: Expr): boolean => {
    const reached = new Set([survey(value)]);
    for (const { open, calls } of reached) {
      if (open) return true;
      for (const { item } of calls.flatMap((name) => globals.functions.get(name) ?? [])) {
        if (!item.body) continue;
        if (!surveys.has(item)) surveys.set(item, survey(item.body));
        reached.add(surveys.get(item)!);
      }
    }
    return false;
  };
  const isData = (value: Expr): boolean => /^-D#|\.(dzn|json)$/i.test(program.original(value).file);
  return globals.variables
    .filter(({ type, value }) => isVariable(type) && value && !isData(value) && !leavesChoice(value))
    .map(({ name }) => name.text);
}
