/**
 * MiniZinc holds a product or a set operation as a call to a function that does not exist, such as `int_times(x, y)`,
 * and rewrites it late. If that defines a part of a printed record, it fails for want of the function on parameters.
 * The `let` then has it ask the solver for that part, and not follow a definition that may lead back to itself.
 */
import { builtinNamed } from '../check/builtin-table.ts';
import type { Analysis } from '../check/check.ts';
import { calleeOf, operandsOf } from '../check/facts.ts';
import { contains, isRich, isStruct, isVariable, type Type, UNKNOWN } from '../check/types.ts';
import type { Expr } from '../syntax/index.ts';

/** The library has `float_times`. Its overloads of the others call their parameters `x` and `y`, so ours must too. */
const CALLS: Record<string, [name: string, operator: string][]> = {
  int: [['int_times', '*']],
  float: [['float_div', '/']],
  'set of int': ['union', 'intersect', 'diff', 'symdiff'].map((operator) => [`set_${operator}`, operator]),
};

function standardType(type: Type): string {
  if (type.kind === 'array') return standardType(type.element);
  return type.kind === 'set' ? 'set of int' : type.kind === 'unknown' ? 'int' : type.kind;
}

/** The items that define those that the model may need. */
export function lateCalls({ facts, globals }: Analysis): string[] {
  const isRecord = (type: Type): boolean => isRich(type) || isStruct(type);
  if (!globals.variables.some(({ type }) => isVariable(type) && contains(type, isRecord))) return [];
  const typeOf = (expr: Expr): Type => facts.types.get(expr) ?? UNKNOWN;
  const varies = (expr: Expr): boolean => isVariable(typeOf(expr)) || typeOf(expr).kind === 'unknown';
  const types = new Set<string>();
  for (const [node, { kind }] of facts.resolutions) {
    const { text } = calleeOf(node);
    if (kind === 'function' || !varies(node) || builtinNamed(text).linear) continue;
    if (text !== '*' || operandsOf(node).every(varies)) types.add(standardType(typeOf(node)));
  }
  const isDeclared = (name: string): boolean =>
    !!globals.functions.get(name)?.some(({ parameters }) => parameters.length === 2);
  return [...types].flatMap((type) =>
    (Object.hasOwn(CALLS, type) ? CALLS[type] : [])
      .filter(([name]) => !isDeclared(name))
      .map(
        ([name, operator]) =>
          `function ${type}: ${name}(${type}: x, ${type}: y) = let { ${type}: z = x ${operator} y } in z`,
      ),
  );
}
