/** Checks top-level items. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Assignment, Expr, Item, Output, Solve } from '../syntax/tree.ts';
import type { Checker, Scope } from './checker.ts';
import { declaredDomain } from './constants.ts';
import { checkGlobal, checkValue, resolveGlobal, scopeOfGlobal } from './declarations.ts';
import { enumParts } from './declare.ts';
import { resolveAlias } from './domains.ts';
import type { Expectation } from './expectations.ts';
import { checkAnnotations, checkCondition, checkExpr, checkStandard } from './expressions.ts';
import { operandsOf, unparenthesised } from './facts.ts';
import { checkFunction, specialise } from './functions.ts';
import { isImplicitName, libraryName } from './library-scope.ts';
import { doubtConversion, doubtKind } from './standard.ts';
import { keylessIn, keysDefinition } from './supplied/keys.ts';
import { supply } from './supplied/supplied.ts';
import type { EnumSymbol } from './symbols.ts';
import { isFinite } from './type-declarations.ts';
import { arrayOf, isRich, nameOfType, STRING, type Type, withInst } from './types.ts';

function checkEnumValue(checker: Checker, { item, value, respelt }: EnumSymbol, scope: Scope): void {
  scope.usage.extension ||= respelt;
  for (const part of value ? enumParts(value) : []) {
    const applied = part.kind === 'set' ? part.elements.find(({ kind }) => kind === 'call') : undefined;
    if (applied) checker.report(applied, problems.constructorsApart());
    if (part.kind !== 'call') continue;
    if (part.args.length > 1 && !isImplicitName(part.callee.text)) {
      const alone = unparenthesised(value!) === part && part.file === item.file;
      checker.report(
        part,
        problems.fieldsWithoutBraces(item.name.text, checker.program.textOf(part), alone ? part : undefined),
      );
    }
    for (const { value: argument } of part.args) checkStandard(checker, argument, scope, 'An enum constructor');
  }
}

function checkAssignment(checker: Checker, { name, value }: Assignment, scope: Scope): void {
  const symbol = checker.globals.names.get(name.text);
  if (symbol?.kind === 'variable') {
    const type = resolveGlobal(checker, symbol);
    checkValue(checker, value, type, { ...scope, solved: scopeOfGlobal(checker, symbol.declaration!).solved });
    scope.usage.extension ||= isRich(type);
    if (symbol.value !== value && isRich(type)) checker.report(name, problems.assignedTwice(name.text, symbol.value!));
  } else if (symbol?.kind === 'enum') checkEnumValue(checker, symbol, scope);
  else if (symbol && symbol.kind !== 'alias') checker.report(name, problems.assignedTwice(name.text, symbol.name));
  else if (name.text && !isImplicitName(name.text) && !libraryName(name.text)) {
    checker.report(
      name,
      problems.unknownName(
        name,
        name.text,
        checker.spelling(name.text, 'assigned', () => checker.globals.names.keys()),
      ),
    );
  }
}

/** Whether the declarations bound the standard part of an extended value, or of all in an array. */
function isBounded(checker: Checker, given: Expr): boolean {
  const { facts } = checker;
  const expr = unparenthesised(given);
  const [domain, whole] = [declaredDomain(facts, expr), facts.types.get(expr)!];
  const declared = domain?.kind === 'array' ? domain.element : domain;
  const type = whole.kind === 'array' ? whole.element : whole;
  if (type.kind === 'extended' && type.symbol.base.type.kind === 'float') return !!type.symbol.base.within;
  if (isFinite(checker, declared ?? { kind: 'scalar', type }) || expr.kind === 'literal') return true;
  const resolution = expr.kind === 'call' ? facts.resolutions.get(expr) : undefined;
  if (expr.kind === 'call' && resolution?.kind === 'builtin' && resolution.builtin === 'extremum') {
    return operandsOf(expr).every((operand) => isBounded(checker, operand));
  }
  return expr.kind === 'array' && expr.elements.every((element) => isBounded(checker, element));
}

/** A name that is both a constructor's and a function's means the function here. */
const OBJECTIVE: Expectation = {
  admits: (found) => ['extended', 'tuple'].includes(found.kind) || !isRich(found),
};

function checkLexicographic(checker: Checker, objective: Expr, type: Type, scope: Scope): void {
  scope.usage.extension = true;
  const keyless = keylessIn(type);
  if (keyless?.kind === 'unknown' && checker.diagnostics.length > 0) return;
  if (keyless) return checker.report(objective, problems.keylessObjective(nameOfType(keyless)));
  const [keys] = supply(checker, keysDefinition(checker, type), objective);
  checker.facts.objectiveKeys = specialise(checker, keys, new Map([['$T', withInst(type, false)]]));
}

function checkSolve(checker: Checker, item: Solve, scope: Scope): void {
  checkAnnotations(checker, item, scope);
  if (!item.objective) return;
  const type = checkExpr(checker, item.objective, scope, OBJECTIVE);
  if (type.kind === 'union' || type.kind === 'tuple') checkLexicographic(checker, item.objective, type, scope);
  else if (type.kind === 'extended') {
    if (!isBounded(checker, item.objective))
      checker.report(item.objective, problems.unboundedObjective(nameOfType(type)));
  } else if (isRich(type)) checker.report(item.objective, problems.standardOnly('An objective', nameOfType(type)));
  else doubtKind(checker, item.objective, ['int', 'float', 'bool', 'enum'], 'a number');
}

function checkOutput(checker: Checker, { section, value }: Output, scope: Scope): void {
  if (section) checkExpr(checker, section, scope);
  const solved = { ...scope, solved: true };
  if (section?.kind === 'call') return void checkExpr(checker, value, solved);
  const type = checkStandard(checker, value, solved, 'An output item', 'show');
  if (type.kind !== 'string') doubtConversion(checker, value, type, type.kind === 'array' ? arrayOf(STRING) : STRING);
}

export function checkItem(checker: Checker, item: Item): void {
  const scope = checker.scopeOf(item);
  const symbol = 'name' in item ? checker.facts.symbols.get(item.name) : undefined;
  switch (item.kind) {
    case 'declaration':
      return checkGlobal(checker, item);
    case 'assignment':
      return checkAssignment(checker, item, scope);
    case 'constraint':
      if (item.label) checkExpr(checker, item.label, scope);
      return void checkCondition(checker, item.condition, scope);
    case 'solve':
      return checkSolve(checker, item, scope);
    case 'output':
      return checkOutput(checker, item, scope);
    case 'function':
      return symbol?.kind === 'function' ? checkFunction(checker, symbol) : undefined;
    case 'enum':
      return symbol?.kind === 'enum' && item.value ? checkEnumValue(checker, symbol, scope) : undefined;
    case 'alias':
      return symbol?.kind === 'alias' ? void resolveAlias(checker, symbol) : undefined;
    default:
      return undefined;
  }
}
