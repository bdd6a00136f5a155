/** Which of the forms that a translation easily gets wrong a model has. */
import { allExpressions, descendants, type Domain, type Expr, hasFloat, type Model, type Type } from './model.ts';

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

function boundsIn(domain: Domain): Extract<Domain, { kind: 'level' }>[] {
  if (domain.kind === 'level') return [domain];
  return 'element' in domain ? boundsIn(domain.element) : 'fields' in domain ? domain.fields.flatMap(boundsIn) : [];
}

const isSized = (domain: Domain): boolean => boundsIn(domain).some(({ size }) => size !== undefined);

/** The open translation takes minutes over a recursion that builds a term from a deep one, or from what another built. */
export function buildsLargeTerms(model: Model): boolean {
  const makers = model.definitions.filter(({ result }) => result.kind === 'union');
  const callsAny = (exprs: Expr[], some: typeof makers): boolean =>
    calleesOf(exprs.flatMap(withParts)).some((id) => some.some((one) => one.id === id));
  const builders = makers.filter(({ body }) => callsAny([body], makers));
  const bounds = model.declarations.flatMap(({ domain }) => boundsIn(domain));
  if (bounds.some(({ level, size = level }) => Math.min(level, size) > 2)) return builders.length > 0;
  return allExpressions(model).some(
    (expr) => expr.kind === 'apply' && expr.definition !== undefined && callsAny(expr.args, builders),
  );
}

/** As `formsOf`, for the forms that sizes bring. */
export function sizeFormsOf(model: Model): Record<string, boolean> {
  const all = allExpressions(model);
  const variables = model.declarations.filter(({ binding, value, pinned }) => !binding.fixed && (!value || pinned));
  const bounds = variables.flatMap(({ domain }) => boundsIn(domain));
  const sized = variables.filter(({ domain }) => isSized(domain));
  const among = (expr: Expr, some: typeof variables): boolean =>
    withParts(expr).some((part) => part.kind === 'name' && some.some(({ binding }) => binding === part.binding));
  const levelled = variables.filter(({ domain }) => boundsIn(domain).some(({ size }) => size === undefined));
  const recursions = model.definitions.filter(({ id, body }) => calleesOf(withParts(body)).includes(id));
  const walks = (exprs: Expr[], callees = recursions): boolean =>
    exprs.some(
      (expr) => expr.kind === 'apply' && callees.some(({ id }) => id === expr.definition) && among(expr.args[0], sized),
    );
  const changing = recursions.filter(({ id, parameters, body }) =>
    withParts(body).some(
      (expr) =>
        expr.kind === 'apply' &&
        expr.definition === id &&
        expr.args.some((arg, at) => at > 0 && (arg.kind !== 'name' || arg.binding !== parameters[at])),
    ),
  );
  const applications = (...names: string[]): Expr[] =>
    all.filter((expr) => expr.kind === 'apply' && names.includes(expr.name));
  return {
    'a size': sized.length > 0,
    'a size of 7 or more': bounds.some(({ size = 0 }) => size >= 7),
    'a size and a level': bounds.some(({ size, level }) => size !== undefined && level < Infinity),
    'sizes in an array': sized.some(({ domain }) => domain.kind === 'array'),
    'a local with a size': all.some(
      (expr) => expr.kind === 'let' && expr.items.some((item) => 'domain' in item && isSized(item.domain)),
    ),
    'size(t)': applications('termSize').length > 0,
    'level(t)': applications('termLevel').length > 0,
    'a recursion on a size': walks(all),
    'a recursion on a size, under negation': walks(all.flatMap(negatedParts).flatMap(withParts)),
    'a recursion on a size, with arguments that change': walks(all, changing),
    'a recursion on a size that returns a term': walks(
      all,
      recursions.filter(({ result }) => result.kind === 'union'),
    ),
    'a size compared with a level': applications('=', '!=', 'eq').some(
      (expr) => among(expr, sized) && among(expr, levelled),
    ),
  };
}
