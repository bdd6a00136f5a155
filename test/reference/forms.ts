/** Which of the forms that a translation easily gets wrong a model has. */
import { allExpressions, descendants, type Expr, hasFloat, type Model, type Type } from './model.ts';

const NEGATING: Record<string, number[]> = { not: [0], '->': [0], '<-': [1], '<->': [0, 1], xor: [0, 1] };

/** The parts whose truth is not simply wanted. */
function negatedParts(expr: Expr): Expr[] {
  if (expr.kind === 'if') return [expr.args[0]];
  return expr.kind === 'apply' ? (NEGATING[expr.name] ?? []).map((at) => expr.args[at]) : [];
}

const withParts = (expr: Expr): Expr[] => [expr, ...descendants(expr)];
const hasLocals = (expr: Expr, kind: string): boolean => expr.kind === 'let' && expr.locals === kind;
const calleesOf = (exprs: Expr[]): number[] =>
  exprs.flatMap((expr) => (expr.kind === 'apply' ? (expr.definition ?? []) : []));
const isPlain = ({ kind }: Type): boolean => kind !== 'extended' && kind !== 'union';

/** `met` is what the evaluator came across. */
export function formsOf(model: Model, met: Set<string>): Record<string, boolean> {
  const all = allExpressions(model);
  const negated = all.flatMap(negatedParts).flatMap(withParts);
  const uses = (name: string): boolean => all.some((expr) => expr.kind === 'apply' && expr.name === name);
  const definitions = model.definitions.map((each) => ({ ...each, parts: withParts(each.body) }));
  const withLocal = definitions.filter(({ parts }) => parts.some((expr) => hasLocals(expr, 'determined')));
  const [calls, negatedCalls] = [calleesOf(all), calleesOf([...new Set(negated)])];
  const count = (ids: number[], id: number): number => ids.filter((other) => other === id).length;
  const builders = definitions.filter(({ result }) => result.kind === 'union');
  return {
    'a local under negation': negated.some((expr) => hasLocals(expr, 'determined')),
    'a call with a local under negation': withLocal.some(({ id }) => negatedCalls.includes(id)),
    'a predicate with a local in both polarities': withLocal.some(
      ({ id, result }) =>
        result.kind === 'bool' && negatedCalls.includes(id) && count(calls, id) > count(negatedCalls, id),
    ),
    'an argument outside a base': met.has('argument'),
    'a result outside a base': met.has('result'),
    'a case that no branch matches': met.has('case'),
    'an anonymous field': all.some((expr) => hasLocals(expr, 'anonymous')),
    'a function that returns a term': builders.length > 0,
    'a recursive function that returns a term': builders.some(({ id, parts }) => calleesOf(parts).includes(id)),
    'a plain function': definitions.some(({ parameters, parts }) =>
      [...parameters, ...parts].every(({ type }) => isPlain(type)),
    ),
    floats: model.types.some((type) => hasFloat(type)),
    'div or mod': uses('div') || uses('mod'),
    'a coerced Boolean': all.some((expr) => expr.kind === 'apply' && expr.name === 'bool2int' && expr.implicit),
    'indices that do not start at 1': uses('array1d') || uses('index2d'),
    'an enum as index': uses('indexByEnum'),
    default: uses('default'),
  };
}
