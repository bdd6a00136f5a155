/** Gives each expression its type. Only faults that involve an extension, or an unknown name, are reported here. */
import { problems, type Remedy } from '../diagnostics/catalogue.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import type { Conditional, Expr, FieldAccess, Identifier, Index, Let, Literal, Range } from '../syntax/tree.ts';
import { Alternatives } from './alternatives.ts';
import { checkApplication } from './calls.ts';
import { checkCase, checkPatternTest } from './cases.ts';
import type { Checker, Scope } from './checker.ts';
import { checkArray, checkComprehension, checkIndex, checkSet } from './collections.ts';
import { checkLocal, resolveGlobal } from './declarations.ts';
import { admitting, ANYTHING, type Expectation, STANDARD, takesFirst } from './expectations.ts';
import { hasAnnotation } from './facts.ts';
import { constructorIn, isInstance } from './generics/arguments.ts';
import { asChecked } from './generics/settle.ts';
import { isImplicitName, libraryName } from './library-scope.ts';
import { fieldTexts, readField, typeOfField } from './named-fields.ts';
import { isPlaceholder } from './placeholder.ts';
import { join, substitute } from './relations.ts';
import { constantFor } from './shared-constants.ts';
import { doubtField, doubtKind } from './standard.ts';
import type { FunctionSymbol, ModelSymbol } from './symbols.ts';
import { isFinite, resolveExtended } from './type-declarations.ts';
import {
  BOOL,
  BOTTOM,
  byName,
  contains,
  enumType,
  extendedType,
  INT,
  isExtendedBoolean,
  isRich,
  isStruct,
  isVariable,
  nameOfType,
  setOf,
  STRING,
  tupleOf,
  type Type,
  unionType,
  UNKNOWN,
  variableIf,
  withInst,
  withOptional,
  needsOwnShow,
} from './types.ts';

/** Reserved words that a modeller may misspell, as in `True` or `Int`. */
const SPELT_WORDS = ['true', 'false', 'int', 'bool', 'float', 'string', 'infinity'];

const SEARCH_WORDS = `input_order first_fail anti_first_fail smallest largest dom_w_deg occurrence most_constrained
  max_regret indomain indomain_min indomain_max indomain_median indomain_random indomain_split complete`.split(/\s+/);

/** MiniZinc passes an annotation what it annotates, if it asks for that. */
const standsAlone = ({ item }: FunctionSymbol): boolean =>
  item.parameters.every((parameter) => parameter.value || hasAnnotation(parameter, 'annotated_expression'));

function literalType({ type }: Literal): Type {
  if (type === 'absent') return withOptional(BOTTOM, true);
  return type === 'anonymous' ? withInst(BOTTOM, true) : { kind: type, variable: false, optional: false };
}

function typeOfSymbol(checker: Checker, node: Identifier, symbol: ModelSymbol, scope: Scope): Type {
  switch (symbol.kind) {
    case 'variable':
      symbol.used = true;
      if (symbol.role === 'global' && isVariable(resolveGlobal(checker, symbol))) scope.usage.needsSolver = true;
      return symbol.type;
    case 'member':
      scope.usage.extension ||= symbol.owner.respelt;
      return enumType(symbol.owner);
    case 'enum':
      return setOf(enumType(symbol));
    case 'constant':
      return extendedType(resolveExtended(checker, symbol.owner));
    case 'constructor': {
      const type = substitute(unionType(symbol.owner), new Map());
      checker.facts.symbols.set(node, constructorIn(symbol, type));
      return type;
    }
    case 'extended': {
      const type = extendedType(resolveExtended(checker, symbol));
      if (!isFinite(checker, { kind: 'scalar', type })) checker.report(node, problems.infiniteType(node.name));
      return setOf(type);
    }
    case 'union':
      checker.report(node, problems.setOfTerms(node.name));
      return UNKNOWN;
    case 'alias':
      if (symbol.domain && isRich(symbol.domain.type)) checker.report(node, problems.typeAsValue(node.name));
      return UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** A constructor without fields, or the set of the type that has its name. */
function valueNamed(checker: Checker, node: Identifier, scope: Scope, expected: Expectation): ModelSymbol | undefined {
  const { name } = node;
  const visible = checker.lookUp(scope, name);
  if (visible?.kind === 'constant') return constantFor(checker, node, expected);
  if (visible?.kind !== 'constructor') return visible;
  const other = checker.globals.names.get(name);
  if (other?.kind !== 'enum' && other?.kind !== 'extended') return visible;
  const values = setOf(other.kind === 'enum' ? enumType(other) : extendedType(resolveExtended(checker, other)));
  return takesFirst(expected, substitute(unionType(visible.owner), new Map()), values) ? visible : other;
}

function reportUnknown(checker: Checker, node: Identifier, scope: Scope, indexed?: Index): void {
  const { name } = node;
  const { names, constructors, functions } = checker.globals;
  if (isPlaceholder(name)) {
    const group = scope.within ?? scope.usage;
    checker.placeholders.set(group, [...(checker.placeholders.get(group) ?? []), node]);
    return;
  }
  const meant = checker.spelling(name, scope.locals, function* () {
    for (let at = scope.locals; at; at = at.outer) yield at.symbol.name.text;
    yield* [...names.keys(), ...constructors.keys(), ...SPELT_WORDS];
  });
  const signatures = functions.get(name) ?? libraryName(name)?.signatures;
  if (signatures && (!meant || functions.has(name))) {
    const takesArray = signatures.some(
      ({ parameters }) => parameters.length === 1 && parameters[0].type.kind === 'array',
    );
    checker.report(node, problems.functionAsValue(node, indexed, takesArray && indexed?.indices.length !== 1));
  } else {
    const atoms = (): string[] => [
      ...[...functions.values()]
        .flat()
        .filter(standsAlone)
        .map((one) => one.name.text),
      ...SEARCH_WORDS,
    ];
    checker.report(node, problems.unknownName(node, name, meant ?? checker.spelling(name, functions, atoms)));
  }
}

function checkIdentifier(checker: Checker, node: Identifier, scope: Scope, expected: Expectation): Type {
  const { name } = node;
  const { constructors, functions, enumConstructors, unseenMembers } = checker.globals;
  const indexed = checker.indexed.get(node);
  const symbol = valueNamed(checker, node, scope, expected);
  if (symbol) {
    checker.facts.symbols.set(node, symbol);
    return typeOfSymbol(checker, node, symbol, scope);
  }
  const atom = functions.get(name)?.find(standsAlone);
  if (atom) checker.facts.symbols.set(node, atom);
  const constructor = constructors.get(name);
  const type = atom?.result ?? libraryName(name)?.value;
  if (type) return type;
  if (constructor) {
    checker.report(node, problems.wrongArity(name, fieldTexts(constructor), 0));
    return constructor.owner.instance ? UNKNOWN : unionType(constructor.owner);
  }
  if (name && !isImplicitName(name) && !enumConstructors.has(name) && (!unseenMembers || indexed))
    reportUnknown(checker, node, scope, indexed);
  return UNKNOWN;
}

function fieldOf(target: Type, name: string): Type | undefined {
  if (target.kind !== 'array')
    return isStruct(target) ? target.fields.find((one) => one.name === name)?.type : undefined;
  const element = fieldOf(target.element, name);
  return element && { ...target, element };
}

function checkField(checker: Checker, node: FieldAccess, scope: Scope, expected: Expectation): Type {
  const { text } = node.field;
  const select = (target: Type): Type => {
    if (target.kind === 'array') return { ...target, element: select(target.element) };
    const field = fieldOf(target, text);
    if (field) return field;
    const names = isStruct(target) ? target.fields.map(({ name }) => name) : [];
    if (!isRich(target)) doubtField(checker, node, target);
    else checker.report(node.field, problems.unknownField(node.field, nameOfType(target), nearestName(text, names)));
    return withInst(UNKNOWN, isVariable(target));
  };
  const whole = admitting((found) => {
    const field = found.kind === 'union' ? typeOfField(found, text) : fieldOf(found, text);
    return field ? expected.admits(field) : !isRich(found);
  });
  const target = checkExpr(checker, node.target, scope, whole);
  return target.kind === 'union' ? readField(checker, node, target) : select(target);
}

/** Checks the fields of a tuple or record in turn, each against what the context wants of the whole. */
function checkStruct(
  checker: Checker,
  values: Expr[],
  build: (types: Type[]) => Type,
  scope: Scope,
  expected: Expectation,
): Type {
  const types = values.map(() => UNKNOWN);
  values.forEach((value, at) => {
    types[at] = checkExpr(
      checker,
      value,
      scope,
      admitting((found) => expected.admits(build(types.with(at, found)))),
    );
  });
  return build(types);
}

function checkRange(checker: Checker, { low, high }: Range, scope: Scope): Type {
  const [a, b = a] = [low, high].flatMap((end) =>
    end ? [checkStandard(checker, end, scope, 'A range', 'range')] : [],
  );
  for (const end of [low, high])
    if (end && !isRich(checker.typeOf(end))) doubtKind(checker, end, ['int', 'float', 'bool', 'enum'], 'a number');
  const element = (a && join(a, b)) ?? INT;
  return setOf(element.kind === 'bool' ? INT : element, isVariable(element));
}

/** Gives alternatives their common type. When variables choose among them, the result is a variable. */
export function chooseAmong(checker: Checker, whole: Expr, values: Alternatives, variable: boolean): Type {
  const type = values.finish(whole.kind === 'case');
  const fixedOnly = contains(type, ({ kind }) => kind === 'string' || kind === 'ann');
  if (variable && fixedOnly && (whole.kind === 'case' || isRich(type))) {
    checker.report(whole, problems.variableChoice(nameOfType(type)));
  }
  return variableIf(variable, type);
}

export const TRUTH: Expectation = { type: BOOL, admits: (found) => isExtendedBoolean(found) || !isRich(found) };

export function checkCondition(checker: Checker, condition: Expr, scope: Scope): Type {
  checkExpr(checker, condition, scope, TRUTH);
  return checker.convertToTruth(condition);
}

function checkConditional(checker: Checker, node: Conditional, outer: Scope, expected: Expectation): Type {
  const alternatives = new Alternatives(checker, expected);
  let scope = outer;
  let variable = false;
  for (const { condition, value } of node.branches) {
    const undecided = isVariable(checkCondition(checker, condition, scope));
    variable ||= undecided;
    scope = undecided ? { ...scope, undecided } : { ...scope, conditional: true };
    alternatives.add(value, scope);
  }
  if (node.otherwise) alternatives.add(node.otherwise, scope);
  const type = chooseAmong(checker, node, alternatives, variable);
  if (node.otherwise || !isRich(type) || (type.kind === 'array' && !variable)) return type;
  for (const { value } of node.branches) {
    checker.facts.conversions.delete(value);
    checker.convertToTruth(value);
  }
  return withInst(BOOL, isVariable(type));
}

function checkLet(checker: Checker, node: Let, outer: Scope, expected: Expectation): Type {
  let scope = outer;
  let variable = false;
  for (const item of node.items) {
    if (item.kind === 'constraint') {
      variable = isVariable(checkCondition(checker, item.condition, scope)) || variable;
      if (item.label) checkExpr(checker, item.label, scope);
    } else {
      scope = checkLocal(checker, item, scope);
      variable ||= isVariable(checker.facts.variable(item.name).type);
    }
  }
  return variableIf(variable, checkExpr(checker, node.body, scope, expected));
}

function infer(checker: Checker, node: Expr, scope: Scope, expected: Expectation): Type {
  switch (node.kind) {
    case 'literal':
      if (node.type === 'anonymous') scope.usage.needsSolver = true;
      return literalType(node);
    case 'interpolation':
      if (node.parts.map((part) => checkExpr(checker, part, scope)).some(needsOwnShow)) scope.usage.extension = true;
      return STRING;
    case 'identifier':
      return checkIdentifier(checker, node, scope, expected);
    case 'parenthesised':
      return checkExpr(checker, node.inner, scope, expected);
    case 'set':
      return checkSet(checker, node, scope, expected);
    case 'array':
      return checkArray(checker, node, scope, expected);
    case 'tuple':
      return checkStruct(checker, node.elements, tupleOf, scope, expected);
    case 'record': {
      const build = (types: Type[]): Type => ({
        kind: 'record',
        fields: byName(node.fields.map(({ name }, at) => ({ name: name.text, type: types[at] }))),
      });
      return checkStruct(
        checker,
        node.fields.map(({ value }) => value),
        build,
        scope,
        expected,
      );
    }
    case 'comprehension':
      return checkComprehension(checker, node, scope, expected);
    case 'index':
      return checkIndex(checker, node, scope, expected);
    case 'field':
      return checkField(checker, node, scope, expected);
    case 'range':
      return checkRange(checker, node, scope);
    case 'unary':
    case 'binary':
    case 'call':
      return checkApplication(checker, node, scope, expected);
    case 'if':
      return checkConditional(checker, node, scope, expected);
    case 'let':
      return checkLet(checker, node, scope, expected);
    case 'annotated':
      checkAnnotations(checker, node, scope);
      return checkExpr(checker, node.inner, scope, expected);
    case 'case':
      return checkCase(checker, node, scope, expected);
    case 'is':
      return checkPatternTest(checker, node, scope);
    case 'type-argument':
      checker.report(node, problems.typeAsArgument(checker.program.textOf(node)));
      return UNKNOWN;
    case 'missing':
      return UNKNOWN;
  }
}

export function checkExpr(checker: Checker, node: Expr, scope: Scope, expected = ANYTHING): Type {
  let inferred = infer(checker, node, scope, expected);
  if (checker.givesUpOn(node, inferred)) inferred = UNKNOWN;
  if (checker.hasGenerics) inferred = asChecked(checker, node, inferred);
  if (checker.hasGenerics && contains(inferred, isInstance)) checker.scopes.set(node, scope);
  const type = scope.solved ? withInst(inferred, false) : inferred;
  checker.facts.types.set(node, type);
  if (isRich(type)) scope.usage.extension = true;
  return type;
}

/** Checks an expression that stands where only MiniZinc's own types make sense. */
export function checkStandard(checker: Checker, node: Expr, scope: Scope, place: string, remedy?: Remedy): Type {
  const type = checkExpr(checker, node, scope, STANDARD);
  if (!isRich(type)) return type;
  checker.report(node, problems.standardOnly(place, nameOfType(type), remedy));
  return UNKNOWN;
}

export function checkAnnotations(checker: Checker, { annotations }: { annotations: Expr[] }, scope: Scope): void {
  for (const annotation of annotations) checkStandard(checker, annotation, scope, 'An annotation');
}
