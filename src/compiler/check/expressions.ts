/** Gives each expression its type. Only faults that involve an extension, or an unknown name, are reported here. */
import { problems, type Remedy } from '../diagnostics/catalogue.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import type { Conditional, Expr, FieldAccess, Identifier, Let, Literal, Range } from '../syntax/tree.ts';
import { checkApplication } from './calls.ts';
import { checkCase } from './cases.ts';
import type { Checker, Scope } from './checker.ts';
import { checkArray, checkComprehension, checkIndex, checkSet, joinAll } from './collections.ts';
import { checkLocal, resolveGlobal } from './declarations.ts';
import { isImplicitName, libraryName } from './library-scope.ts';
import { join } from './relations.ts';
import type { ModelSymbol } from './symbols.ts';
import { isFinite, resolveExtended } from './type-declarations.ts';
import {
  BOOL,
  BOTTOM,
  byName,
  contains,
  enumType,
  extendedType,
  INT,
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
    case 'constructor':
      return unionType(symbol.owner);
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

function checkIdentifier(checker: Checker, node: Identifier, scope: Scope): Type {
  const { name } = node;
  const { names, constructors, functions, enumConstructors } = checker.globals;
  const visible = checker.lookUp(scope, name);
  const typeName = visible?.kind === 'constructor' ? names.get(name) : undefined;
  const isSet = typeName?.kind === 'enum' || typeName?.kind === 'extended';
  const symbol = isSet && !checker.homonyms.meansConstructor(node) ? typeName : visible;
  if (symbol) {
    checker.facts.symbols.set(node, symbol);
    return typeOfSymbol(checker, node, symbol, scope);
  }
  const [atom] = functions.get(name) ?? [];
  if (atom) checker.facts.symbols.set(node, atom);
  const constructor = constructors.get(name);
  const type = atom?.result ?? libraryName(name)?.value;
  if (type) return type;
  if (constructor) {
    const fields = constructor.fields.map(({ text }) => text);
    checker.report(node, problems.wrongArity(name, fields, 0));
    return unionType(constructor.owner);
  }
  const unseenMembers = [...names.values()].some((other) => other.kind === 'enum' && !other.value);
  if (name && !isImplicitName(name) && !enumConstructors.has(name) && !unseenMembers) {
    const known = [...names.keys(), ...constructors.keys()];
    for (let at = scope.locals; at; at = at.outer) known.unshift(at.symbol.name.text);
    checker.report(node, problems.unknownName(node, name, nearestName(name, [...known, ...SPELT_WORDS])));
  }
  return UNKNOWN;
}

function checkField(checker: Checker, node: FieldAccess, scope: Scope): Type {
  const select = (target: Type): Type => {
    if (target.kind === 'array') return { ...target, element: select(target.element) };
    const field = isStruct(target) ? target.fields.find(({ name }) => name === node.field.text) : undefined;
    if (!field && isRich(target))
      checker.report(node.field, problems.unknownField(node.field.text, nameOfType(target)));
    return field?.type ?? withInst(UNKNOWN, isVariable(target));
  };
  return select(checkExpr(checker, node.target, scope));
}

function checkRange(checker: Checker, { low, high }: Range, scope: Scope): Type {
  const [a, b = a] = [low, high].flatMap((end) =>
    end ? [checkStandard(checker, end, scope, 'A range', 'range')] : [],
  );
  const element = (a && join(a, b)) ?? INT;
  return setOf(element.kind === 'bool' ? INT : element, isVariable(element));
}

/** Gives alternatives their common type. When variables choose among them, the result is a variable. */
export function checkAlternatives(checker: Checker, whole: Expr, values: Expr[], variable: boolean): Type {
  const type = joinAll(checker, values, whole.kind === 'case');
  const fixedOnly = contains(type, ({ kind }) => kind === 'string' || kind === 'ann');
  if (variable && fixedOnly && (whole.kind === 'case' || isRich(type))) {
    checker.report(whole, problems.variableChoice(nameOfType(type)));
  }
  return variableIf(variable, type);
}

export function checkCondition(checker: Checker, condition: Expr, scope: Scope): Type {
  checkExpr(checker, condition, scope);
  return checker.convertToTruth(condition);
}

function checkConditional(checker: Checker, node: Conditional, outer: Scope): Type {
  let scope = outer;
  let variable = false;
  for (const { condition, value } of node.branches) {
    if (isVariable(checkCondition(checker, condition, scope))) variable = true;
    else scope = { ...scope, conditional: true };
    checkExpr(checker, value, scope);
  }
  const values = node.branches.map(({ value }) => value);
  if (node.otherwise) {
    checkExpr(checker, node.otherwise, scope);
    return checkAlternatives(checker, node, [...values, node.otherwise], variable);
  }
  const type = checkAlternatives(checker, node, values, variable);
  if (!isRich(type) || (type.kind === 'array' && !variable)) return type;
  for (const value of values) {
    checker.facts.conversions.delete(value);
    checker.convertToTruth(value);
  }
  return withInst(BOOL, isVariable(type));
}

function checkLet(checker: Checker, node: Let, outer: Scope): Type {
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
  return variableIf(variable, checkExpr(checker, node.body, scope));
}

function infer(checker: Checker, node: Expr, scope: Scope): Type {
  const check = (child: Expr): Type => checkExpr(checker, child, scope);
  switch (node.kind) {
    case 'literal':
      return literalType(node);
    case 'interpolation':
      if (node.parts.map(check).some(needsOwnShow)) scope.usage.extension = true;
      return STRING;
    case 'identifier':
      return checkIdentifier(checker, node, scope);
    case 'parenthesised':
      return check(node.inner);
    case 'set':
      return checkSet(checker, node, scope);
    case 'array':
      return checkArray(checker, node, scope);
    case 'tuple':
      return tupleOf(node.elements.map(check));
    case 'record':
      return { kind: 'record', fields: byName(node.fields.map((f) => ({ name: f.name.text, type: check(f.value) }))) };
    case 'comprehension':
      return checkComprehension(checker, node, scope);
    case 'index':
      return checkIndex(checker, node, scope);
    case 'field':
      return checkField(checker, node, scope);
    case 'range':
      return checkRange(checker, node, scope);
    case 'unary':
    case 'binary':
    case 'call':
      return checkApplication(checker, node, scope);
    case 'if':
      return checkConditional(checker, node, scope);
    case 'let':
      return checkLet(checker, node, scope);
    case 'annotated':
      checkAnnotations(checker, node, scope);
      return check(node.inner);
    case 'case':
      return checkCase(checker, node, scope);
    case 'missing':
      return UNKNOWN;
  }
}

export function checkExpr(checker: Checker, node: Expr, scope: Scope): Type {
  let inferred = infer(checker, node, scope);
  if (checker.givesUpOn(node, inferred)) inferred = UNKNOWN;
  const type = scope.solved ? withInst(inferred, false) : inferred;
  checker.facts.types.set(node, type);
  if (isRich(type)) scope.usage.extension = true;
  return type;
}

/** Checks an expression that stands where only MiniZinc's own types make sense. */
export function checkStandard(checker: Checker, node: Expr, scope: Scope, place: string, remedy?: Remedy): Type {
  const type = checkExpr(checker, node, scope);
  if (!isRich(type)) return type;
  const ofEnum = remedy === 'index' && type.kind === 'extended' && type.symbol.base.type.kind === 'enum';
  checker.report(node, problems.standardOnly(place, nameOfType(type), ofEnum ? 'member' : remedy));
  return UNKNOWN;
}

export function checkAnnotations(checker: Checker, { annotations }: { annotations: Expr[] }, scope: Scope): void {
  for (const annotation of annotations) checkStandard(checker, annotation, scope, 'An annotation');
}
