/** Checks set and array literals, comprehensions and indexing. */
import { problems } from '../diagnostics/catalogue.ts';
import type { ArrayLiteral, Comprehension, Expr, Generator, Index, SetLiteral } from '../syntax/tree.ts';
import type { Checker, Scope } from './checker.ts';
import { declaredDomain } from './constants.ts';
import { checkCondition, checkExpr, checkStandard } from './expressions.ts';
import { join } from './relations.ts';
import { descentOf } from './termination.ts';
import {
  arrayOf,
  BOTTOM,
  INT,
  isExtendedSet,
  isOptional,
  isRich,
  isVariable,
  nameOfType,
  setOf,
  type Type,
  UNKNOWN,
  variableIf,
  withInst,
  withOptional,
} from './types.ts';

/** MiniZinc turns a set into an array where it must, which `join` does not. */
const isCollection = ({ kind }: Type): boolean => kind === 'set' || kind === 'array';

/**
 * The common type of checked expressions, to which each is converted. With `strict`, standard types that do not go
 * together are reported too, because MiniZinc would speak of the generated code.
 */
export function joinAll(checker: Checker, exprs: Expr[], strict = false): Type {
  let common = BOTTOM;
  for (const [at, expr] of exprs.entries()) {
    const type = checker.typeOf(expr);
    const joined = at === 0 ? type : join(common, type);
    if (!joined || (isRich(joined) && isOptional(joined))) {
      if (isRich(common) || isRich(type) || (strict && !(isCollection(common) && isCollection(type)))) {
        for (const earlier of exprs.slice(0, at)) checker.homonyms.blame(earlier);
        checker.report(expr, problems.mixedTypes(nameOfType(common), nameOfType(type)));
      }
      return withInst(UNKNOWN, isVariable(common) || isVariable(type));
    }
    common = joined;
  }
  if (isRich(common)) for (const expr of exprs) checker.convert(expr, common);
  return common;
}

function setOfElements(checker: Checker, node: Expr, element: Type, variable: boolean): Type {
  if (!isRich(element) || element.kind === 'extended') return setOf(element, variable);
  checker.report(node, problems.setOfTerms(nameOfType(element)));
  return UNKNOWN;
}

export function checkSet(checker: Checker, node: SetLiteral, scope: Scope): Type {
  for (const element of node.elements) checkExpr(checker, element, scope);
  const element = joinAll(checker, node.elements);
  return setOfElements(checker, node, element, isVariable(element));
}

function indexTypes(index: Type): Type[] {
  const types = index.kind === 'tuple' ? index.fields.map(({ type }) => type) : [index];
  return types.map((type) => (type.kind === 'enum' ? type : INT));
}

export function checkArray(checker: Checker, node: ArrayLiteral, scope: Scope): Type {
  const indices = node.indices.map((index) => checkStandard(checker, index, scope, 'An index'));
  for (const element of node.elements) checkExpr(checker, element, scope);
  const type = arrayOf(joinAll(checker, node.elements), node.dimensions);
  return node.dimensions === 1 && indices.length > 0 ? { ...type, indices: indexTypes(indices[0]) } : type;
}

function bindGenerator(checker: Checker, generator: Generator, outer: Scope): Scope {
  const { source, names, assignment } = generator;
  const type = checkExpr(checker, source, { ...outer, wantsParameter: true });
  const container = type.kind === 'array' || type.kind === 'set';
  const element = assignment ? type : container ? type.element : UNKNOWN;
  if (!assignment && !container && isRich(type)) {
    checker.report(source, problems.typeMismatch('set or array', nameOfType(type)));
  } else if (!assignment && isExtendedSet(type)) {
    if (type.element.symbol.base.type.kind === 'float') checker.report(source, problems.infiniteType(nameOfType(type)));
    else if (!type.variable) checker.convert(source, arrayOf(type.element));
  }
  const declared = declaredDomain(checker.facts, source);
  const listed = declared?.kind === 'array' || declared?.kind === 'set' ? declared.element : undefined;
  const ranged = type.kind === 'set' && !type.variable && !isRich(type) && source.kind === 'range';
  const domain = assignment ? declared : ranged ? ({ kind: 'scalar', type: element, within: source } as const) : listed;
  const descent = descentOf(checker.facts, source);
  return names.reduce(
    (scope, name) => checker.bind(scope, name, { role: 'generator', type: element, domain, descent }),
    outer,
  );
}

/** True when the generator ranges over a set variable. */
export function overVariableSet({ source, assignment }: Generator, typeOf: (expr: Expr) => Type): boolean {
  const type = typeOf(source);
  return !assignment && type.kind === 'set' && type.variable;
}

export function checkComprehension(checker: Checker, node: Comprehension, outer: Scope): Type {
  let scope = outer;
  let filtered = false;
  for (const generator of node.generators) {
    scope = bindGenerator(checker, generator, scope);
    const { where, source } = generator;
    const decided = !!where && isVariable(checkCondition(checker, where, { ...scope, wantsParameter: true }));
    filtered ||= decided || overVariableSet(generator, (expr) => checker.typeOf(expr));
    if (where ? !decided : source.kind !== 'array') scope = { ...scope, conditional: true };
  }
  const indices = node.index ? indexTypes(checkStandard(checker, node.index, scope, 'An index')) : [INT];
  const element = variableIf(filtered, checkExpr(checker, node.body, scope));
  if (filtered && isRich(element)) checker.facts.filtered.add(node);
  else checker.facts.filtered.delete(node);
  if (node.form === 'set') return setOfElements(checker, node, element, isVariable(element));
  if (filtered && isRich(element) && (node.index || !checker.filterable.has(node))) {
    checker.report(node, problems.variableFilter());
    return UNKNOWN;
  }
  return { kind: 'array', indices, element: filtered && !isRich(element) ? withOptional(element, true) : element };
}

export function checkIndex(checker: Checker, node: Index, scope: Scope): Type {
  const target = checkExpr(checker, node.target, scope);
  const indices = node.indices.map((index) => checkStandard(checker, index, scope, 'An index', 'index'));
  const variable = indices.some(isVariable);
  if (target.kind !== 'array') {
    if (isRich(target)) checker.report(node.target, problems.typeMismatch('array', nameOfType(target)));
    return target.kind === 'set' ? variableIf(variable, target.element) : withInst(UNKNOWN, isVariable(target));
  }
  const { element } = target;
  if (isRich(element) && target.indices.length > 0 && target.indices.length !== indices.length) {
    checker.report(node, problems.wrongDimensions(target.indices.length, indices.length));
  }
  const sliced = indices.flatMap((index, at) => (index.kind === 'set' ? [target.indices[at] ?? INT] : []));
  if (isRich(element) && (indices.some(isOptional) || (variable && sliced.length > 0))) {
    checker.report(
      node,
      problems.standardOnly('An optional index, or a slice with a variable index,', nameOfType(element)),
    );
  }
  if (sliced.length > 0) return { kind: 'array', indices: sliced, element: variableIf(variable, element) };
  return withOptional(variableIf(variable, element), isOptional(element) || indices.some(isOptional));
}
