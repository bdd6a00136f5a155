/** Checks set and array literals, comprehensions and indexing. */
import { problems } from '../diagnostics/catalogue.ts';
import type { ArrayLiteral, Comprehension, Expr, Generator, Index, SetLiteral } from '../syntax/tree.ts';
import { Alternatives } from './alternatives.ts';
import type { Checker, Scope } from './checker.ts';
import { declaredDomain } from './constants.ts';
import { domainWithInst } from './domains.ts';
import { admitting, type Expectation } from './expectations.ts';
import { checkCondition, checkExpr, checkStandard } from './expressions.ts';
import { generalised } from './generics/arguments.ts';
import { rangeOverList } from './generics/lists.ts';
import { doubtIndex, doubtKind } from './standard.ts';
import { descentOf } from './termination.ts';
import {
  arrayOf,
  type ArrayType,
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

const CONTAINER: Expectation = {
  admits: (found) => found.kind === 'array' || found.kind === 'set' || !isRich(found),
};

/** What a context that expects a set or an array wants of its elements. */
function ofElements(expected: Expectation, whole: (element: Type) => Type | undefined): Expectation {
  const type = expected.type && 'element' in expected.type ? expected.type.element : undefined;
  const admits = (found: Type): boolean => {
    const container = whole(found);
    return !!container && expected.admits(container);
  };
  return { type, admits };
}

const asSet = (element: Type): Type | undefined =>
  !isRich(element) || element.kind === 'extended' ? setOf(element) : undefined;

function checkElements(checker: Checker, elements: Expr[], scope: Scope, expected: Expectation): Type {
  const alternatives = new Alternatives(checker, expected);
  for (const element of elements) alternatives.add(element, scope);
  return alternatives.finish();
}

function setOfElements(checker: Checker, node: Expr, element: Type, variable: boolean): Type {
  if (asSet(element)) return setOf(element, variable);
  checker.report(node, problems.setOfTerms(nameOfType(element)));
  return UNKNOWN;
}

export function checkSet(checker: Checker, node: SetLiteral, scope: Scope, expected: Expectation): Type {
  const element = checkElements(checker, node.elements, scope, ofElements(expected, asSet));
  return setOfElements(checker, node, element, isVariable(element));
}

function indexTypes(index: Type): Type[] {
  const types = index.kind === 'tuple' ? index.fields.map(({ type }) => type) : [index];
  return types.map((type) => (type.kind === 'enum' ? type : INT));
}

export function checkArray(checker: Checker, node: ArrayLiteral, scope: Scope, expected: Expectation): Type {
  const indices = node.indices.map((index) => checkStandard(checker, index, scope, 'An index'));
  const whole = (element: Type): ArrayType => arrayOf(element, node.dimensions);
  const type = whole(checkElements(checker, node.elements, scope, ofElements(expected, whole)));
  return node.dimensions === 1 && indices.length > 0 ? { ...type, indices: indexTypes(indices[0]) } : type;
}

function bindGenerator(checker: Checker, generator: Generator, outer: Scope): Scope {
  const { source, names, assignment } = generator;
  const type = checkExpr(checker, source, { ...outer, wantsParameter: true }, assignment ? undefined : CONTAINER);
  const inList = rangeOverList(checker, generator, outer);
  if (inList) {
    const domain = domainWithInst(inList, isVariable(type));
    const descent = descentOf(checker.facts, source) && 'part';
    return names.reduce(
      (scope, name) => checker.bind(scope, name, { role: 'generator', type: domain.type, domain, descent }),
      outer,
    );
  }
  const container = type.kind === 'array' || type.kind === 'set';
  const element = generalised(assignment ? type : container ? type.element : UNKNOWN);
  if (!assignment && !container && isRich(type)) {
    checker.report(source, problems.typeMismatch('set, array or list', nameOfType(type)));
  } else if (!assignment && !container) {
    doubtKind(checker, source, [], 'a set or an array', 'A loop runs over a range such as `1..n`, a set or an array.');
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

/** True when the generator ranges over a set or a list that is a variable. */
export function overVariableSet({ source, assignment }: Generator, typeOf: (expr: Expr) => Type): boolean {
  const type = typeOf(source);
  return !assignment && (type.kind === 'set' || type.kind === 'union') && type.variable;
}

export function checkComprehension(checker: Checker, node: Comprehension, outer: Scope, expected: Expectation): Type {
  let scope = outer;
  let filtered = false;
  for (const generator of node.generators) {
    scope = bindGenerator(checker, generator, scope);
    const { where, source } = generator;
    const decided = !!where && isVariable(checkCondition(checker, where, { ...scope, wantsParameter: true }));
    filtered ||= decided || overVariableSet(generator, (expr) => checker.typeOf(expr));
    if (where ? !decided : source.kind !== 'array' && !checker.facts.listCells.has(generator))
      scope = { ...scope, conditional: true };
  }
  const indices = node.index ? indexTypes(checkStandard(checker, node.index, scope, 'An index')) : [INT];
  const onlyStandard = filtered && (!!node.index || !checker.filterable.has(node));
  const asArray = (element: Type): Type | undefined =>
    onlyStandard && isRich(element) ? undefined : { kind: 'array', indices, element };
  const wanted = ofElements(expected, node.form === 'set' ? asSet : asArray);
  const element = variableIf(filtered, checkExpr(checker, node.body, scope, wanted));
  if (filtered && isRich(element)) checker.facts.filtered.add(node);
  else checker.facts.filtered.delete(node);
  if (node.form === 'set') return setOfElements(checker, node, element, isVariable(element));
  if (!asArray(element)) {
    checker.report(node, problems.variableFilter());
    return UNKNOWN;
  }
  return { kind: 'array', indices, element: filtered && !isRich(element) ? withOptional(element, true) : element };
}

export function checkIndex(checker: Checker, node: Index, scope: Scope, expected: Expectation): Type {
  if (node.target.kind === 'identifier') checker.indexed.set(node.target, node);
  // An index may be a set, which gives a slice.
  const indexable = admitting((found) =>
    found.kind === 'array' ? expected.admits(found.element) || expected.admits(found) : !isRich(found),
  );
  const target = checkExpr(checker, node.target, scope, indexable);
  const indices = node.indices.map((index) => checkStandard(checker, index, scope, 'An index', 'index'));
  const variable = indices.some(isVariable);
  if (!node.indices.some((index) => isRich(checker.typeOf(index))) && (target.kind === 'array' || !isRich(target)))
    doubtIndex(checker, node, target);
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
