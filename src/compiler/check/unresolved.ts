/** Explains a call that has no meaning. Where only standard types are involved, MiniZinc does that better. */
import { problems } from '../diagnostics/catalogue.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import { library } from '../library/standard.ts';
import { isOperator, quoteName } from '../syntax/index.ts';
import type { Name } from '../syntax/tree.ts';
import { FOLDS } from './builtins.ts';
import type { Checker, Scope } from './checker.ts';
import { type Application, calleeOf, operandsOf, unparenthesised } from './facts.ts';
import { isImplicitName, libraryName } from './library-scope.ts';
import { libraryMatch, resultOf } from './overloads.ts';
import { join } from './relations.ts';
import type { ConstructorSymbol, FunctionSymbol } from './symbols.ts';
import {
  contains,
  describeType,
  type ExtendedType,
  isRich,
  isVariable,
  nameOfType,
  parentOf,
  type Type,
  unionType,
  withInst,
} from './types.ts';

const COMPARISONS = new Set(['=', '!=', 'eq', '<', '<=', '>', '>=', 'min', 'max']);

function signatureText({ name, parameters }: FunctionSymbol): string {
  return `${quoteName(name.text)}(${parameters.map(({ type }) => describeType(type)).join(', ')})`;
}

/** A total definition: the standard result where there is one that the type holds, and a constant otherwise. */
function suggestedDefinition(checker: Checker, name: string, extended: ExtendedType, arity: number): string {
  const type = extended.symbol.name.text;
  const names = ['a', 'b', 'c', 'd', 'e', 'f'].slice(0, arity);
  const operands = names.map(() => ({ type: withInst(extended.symbol.base.type, true) }));
  const found = libraryMatch(checker, name, operands);
  const result = found && resultOf(found);
  const same = !result || nameOfType(result) === nameOfType(extended.symbol.base.type);
  const [constant] = [...extended.symbol.right, ...extended.symbol.left];
  const fallback = same ? (constant?.name.text ?? 'a') : result.kind === 'bool' ? 'false' : '0';
  const standard = arity === 2 && isOperator(name) ? `a prdf(${name}) b` : `prdf(${name})(${names.join(', ')})`;
  const { within } = extended.symbol.base;
  const inRange = same && within ? ` /\\ ${standard} in ${checker.program.textOf(unparenthesised(within))}` : '';
  const written = isOperator(name) ? `'${name}'` : name;
  const parameters = names.map((parameter) => `var ${type}: ${parameter}`).join(', ');
  return (
    `function var ${same ? type : nameOfType(result)}: ${written}(${parameters}) =\n` +
    `  if sv([${names.join(', ')}])${inRange} then ${standard} else ${fallback} endif;`
  );
}

function reportMissingOperator(checker: Checker, callee: Name, name: string, type: ExtendedType, arity: number): void {
  const { item } = type.symbol;
  const definition = suggestedDefinition(checker, name, type, arity);
  const at = checker.program.afterItem(item);
  checker.report(callee, problems.noOperator(name, callee.text, item.name.text, definition, at));
}

function reportConstructor(checker: Checker, node: Application, symbol: ConstructorSymbol): void {
  const args = operandsOf(node);
  const fields = symbol.fields.map(({ text }) => text);
  if (args.length !== fields.length || args.length === 0) {
    checker.report(node, problems.wrongArity(symbol.name.text, fields, args.length));
  } else args.forEach((arg, at) => checker.convert(arg, withInst(symbol.fields[at].domain.type, true)));
}

function reportRich(checker: Checker, node: Application, types: Type[], overloads: FunctionSymbol[]): void {
  const callee = calleeOf(node);
  const name = callee.text;
  const [first, second] = types;
  const fold = FOLDS.get(name);
  const element = first?.kind === 'array' || first?.kind === 'set' ? first.element : undefined;
  const extended = types.reduce<Type | undefined>((all, type) => all && join(all, type), first);
  const standard = (type: Type): Type => (type.kind === 'extended' ? standard(parentOf(type)) : type);
  const inherited = libraryMatch(
    checker,
    name,
    types.map((type) => ({ type: standard(type) })),
  );
  if (fold && element?.kind === 'extended') reportMissingOperator(checker, callee, fold.operator, element, 2);
  else if (COMPARISONS.has(name) && types.length === 2 && !extended) {
    checker.report(callee, problems.incomparable(nameOfType(first), nameOfType(second)));
  } else if (COMPARISONS.has(name) && (element ?? extended)?.kind === 'union') {
    checker.report(callee, problems.termsHaveNoOrder(nameOfType(element ?? first)));
  } else if (extended?.kind === 'extended' && inherited && !types.some((type) => isRich(standard(type)))) {
    reportMissingOperator(checker, callee, name, extended, types.length);
  } else checker.report(callee, problems.noOverload(name, types.map(describeType), overloads.map(signatureText)));
}

/** Gives the type that the call was evidently meant to have, if it has one. */
export function reportUnresolved(checker: Checker, node: Application, types: Type[], scope: Scope): Type | undefined {
  const callee = calleeOf(node);
  const { constructors, enumConstructors, functions } = checker.globals;
  const name = callee.text;
  const overloads = functions.get(name) ?? [];
  const constructor = node.kind === 'call' ? constructors.get(name) : undefined;
  const known = overloads.length > 0 || libraryName(name) || isOperator(name) || name === 'eq' || name === 'sv';
  if (constructor && (!known || constructor.fields.length === types.length)) {
    reportConstructor(checker, node, constructor);
    return withInst(unionType(constructor.owner), types.some(isVariable));
  }
  if (!known && !enumConstructors.has(name.replace(/⁻¹$/, ''))) {
    if (!name || isImplicitName(name)) return undefined;
    const own = [...constructors.keys(), ...functions.keys(), ...enumConstructors.keys()];
    const suggestion = nearestName(name, own) ?? nearestName(name, Object.keys(library.entries));
    checker.report(callee, problems.unknownFunction(callee, suggestion));
    return undefined;
  }
  if (types.some((type) => contains(type, ({ kind }) => kind === 'unknown'))) {
    if (!types.some(isRich) || checker.diagnostics.length > 0) return undefined;
  }
  const declaredRich = overloads.some(({ parameters }) => parameters.some(({ type }) => isRich(type)));
  const ownWord = overloads.length === 0 && (name === 'eq' || name === 'sv');
  if (types.some(isRich) || ownWord || (declaredRich && !libraryName(name)))
    reportRich(checker, node, types, overloads);
  else for (const callee of overloads) scope.usage.calls.push({ callee, span: node, ...UNCERTAIN_CALL });
  return undefined;
}

const UNCERTAIN_CALL = { descends: true, conditional: true, unchanged: false };
