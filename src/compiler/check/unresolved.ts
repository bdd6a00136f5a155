/** Explains a call that has no meaning. Where only standard types are involved, MiniZinc does that better. */
import { problems } from '../diagnostics/catalogue.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import { library } from '../library/standard.ts';
import { isOperator, quoteName } from '../syntax/index.ts';
import type { Name } from '../syntax/tree.ts';
import { FOLDS, isAbsentable } from './builtins.ts';
import type { Checker, Scope } from './checker.ts';
import { type Application, calleeOf, operandsOf, unparenthesised } from './facts.ts';
import { isImplicitName, libraryName } from './library-scope.ts';
import { libraryMatch, matches, resultOf } from './overloads.ts';
import { join } from './relations.ts';
import type { ConstructorSymbol, FunctionSymbol } from './symbols.ts';
import {
  contains,
  describeType,
  type ExtendedType,
  isRich,
  isVariable,
  nameOfType,
  type Type,
  unionType,
  withInst,
} from './types.ts';

const COMPARISONS = new Set(['=', '!=', 'eq', '<', '<=', '>', '>=', 'min', 'max']);

const FALLBACKS: Partial<Record<Type['kind'], string>> = { bool: 'false', int: '0', float: '0.0', enum: '0' };

function signatureText({ name, parameters }: FunctionSymbol): string {
  return `${quoteName(name.text)}(${parameters.map(({ type }) => describeType(type)).join(', ')})`;
}

/** A definition to offer, if the standard operation gives a scalar that the fallback can stand in for. */
function suggestedDefinition(
  checker: Checker,
  name: string,
  extended: ExtendedType,
  arity: number,
): string | undefined {
  const { symbol } = extended;
  const type = quoteName(symbol.name.text);
  const free = [...'abcdefghijklmnopqrstuvwxyz'].filter((letter) => !checker.globals.value(letter));
  const names = Array.from({ length: arity }, (_, at) => free[at] ?? `operand${at + 1}`);
  const operands = names.map(() => ({ type: withInst(symbol.base.type, true) }));
  const found = libraryMatch(checker, name, operands);
  const result = found && resultOf(found);
  if (!result || !isVariable(result) || !(result.kind in FALLBACKS) || name === 'default') return undefined;
  const same = nameOfType(result) === nameOfType(symbol.base.type);
  const [constant] = [...symbol.right, ...symbol.left].filter(({ owner }) => owner === symbol);
  const fallback = same ? (constant ? quoteName(constant.name.text) : names[0]) : FALLBACKS[result.kind];
  const infix = arity === 2 && isOperator(name);
  const standard = infix ? names.join(` prdf(${name}) `) : `prdf(${name})(${names.join(', ')})`;
  const within = same && !symbol.parent && symbol.base.within;
  const inRange = within ? ` /\\ ${standard} in ${checker.program.textOf(unparenthesised(within))}` : '';
  const written = isOperator(name) ? `'${name}'` : name;
  const parameters = names.map((parameter) => `var ${type}: ${parameter}`).join(', ');
  return (
    `function var ${same ? type : nameOfType(result)}: ${written}(${parameters}) =\n` +
    `  if sv([${names.join(', ')}])${inRange} then ${standard} else ${fallback} endif;`
  );
}

/** False when there is no definition to offer. */
function reportMissingOperator(
  checker: Checker,
  callee: Name,
  name: string,
  type: ExtendedType,
  arity: number,
): boolean {
  const { item } = type.symbol;
  const definition = suggestedDefinition(checker, name, type, arity);
  if (!definition) return false;
  const at = checker.program.afterItem(item);
  checker.report(callee, problems.noOperator(name, callee.text, item.name.text, definition, at));
  return true;
}

function reportConstructor(checker: Checker, node: Application, symbol: ConstructorSymbol): void {
  const args = operandsOf(node);
  const fields = symbol.fields.map(({ text }) => text);
  const named = node.kind === 'call' ? node.args.find(({ name }) => name)?.name : undefined;
  if (named) checker.report(named, problems.namedArgument(symbol.name.text, fields));
  else if (args.length !== fields.length || args.length === 0) {
    checker.report(node, problems.wrongArity(symbol.name.text, fields, args.length));
  } else args.forEach((arg, at) => checker.convert(arg, withInst(symbol.fields[at].domain.type, true)));
}

/** Reports a comparison that cannot be made, if this is one. */
function reportComparison(checker: Checker, callee: Name, types: Type[], common: Type | undefined): boolean {
  const [first, second] = types;
  const element = first.kind === 'array' ? first.element : undefined;
  if (types.length === 2 && !common) {
    const bothExtended = first.kind === 'extended' && second.kind === 'extended';
    checker.report(callee, problems.incomparable(nameOfType(first), nameOfType(second), bothExtended));
  } else if (common && isAbsentable(common)) {
    checker.report(callee, problems.optionalExtension(nameOfType(types.find(isRich)!)));
  } else if ((element ?? common)?.kind === 'union' && callee.text !== 'eq') {
    checker.report(callee, problems.termsHaveNoOrder(nameOfType(element ?? first)));
  } else return false;
  return true;
}

function reportRich(checker: Checker, node: Application, types: Type[], overloads: FunctionSymbol[]): void {
  const callee = calleeOf(node);
  const name = callee.text;
  const [first] = types;
  const fold = FOLDS.get(name);
  const element = first?.kind === 'array' || first?.kind === 'set' ? first.element : undefined;
  const common = types.reduce<Type | undefined>((all, type) => all && join(all, type), first);
  const folded = fold && element?.kind === 'extended' ? element : undefined;
  const needed = folded ? fold!.operator : name;
  const operands = (folded ? [folded, folded] : types).map((type) => ({ type: withInst(type, false) }));
  const [fixedOnly] = matches(folded ? (checker.globals.functions.get(needed) ?? []) : overloads, operands);
  if (fixedOnly && types.some(isVariable) && !fixedOnly.signature.parameters.every(({ type }) => isVariable(type))) {
    return checker.report(callee, problems.onlyForParameters(needed, fixedOnly.signature.name));
  }
  if (COMPARISONS.has(name) && first && reportComparison(checker, callee, types, common)) return;
  if (folded) {
    // Summing Booleans leaves their type, so no definition would do.
    const closed = (folded.symbol.base.type.kind === 'bool') === ['true', 'false'].includes(fold!.identity);
    if (closed && !fixedOnly && reportMissingOperator(checker, callee, needed, folded, 2)) return;
  } else if (common?.kind === 'extended' && reportMissingOperator(checker, callee, name, common, types.length)) return;
  const shown = types.some(({ kind }) => kind === 'string') && name === '++';
  checker.report(callee, problems.noOverload(name, types.map(describeType), overloads.map(signatureText), shown));
}

/** Gives the type that the call was evidently meant to have, if it has one. With `narrowed`, `types` are those of `prdf`'s operands. */
export function reportUnresolved(
  checker: Checker,
  node: Application,
  types: Type[],
  scope: Scope,
  narrowed: boolean,
): Type | undefined {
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
    const value = checker.lookUp(scope, name);
    if (name === 'prdf' || value) {
      checker.report(callee, value ? problems.notAFunction(name, value.name) : problems.barePrdf());
      return undefined;
    }
    const own = [...constructors.keys(), ...functions.keys(), ...enumConstructors.keys()];
    const suggestion = nearestName(name, own) ?? nearestName(name, Object.keys(library.entries));
    checker.report(callee, problems.unknownFunction(callee, suggestion));
    return undefined;
  }
  if (types.some((type) => contains(type, ({ kind }) => kind === 'unknown'))) {
    if (!(narrowed || types.some(isRich)) || checker.diagnostics.length > 0) return undefined;
  }
  const declaredRich = overloads.some(({ parameters }) => parameters.some(({ type }) => isRich(type)));
  const ownWord = overloads.length === 0 && (name === 'eq' || name === 'sv');
  if (narrowed && !types.some(isRich)) checker.report(callee, problems.noPredefined(name, types.map(nameOfType)));
  else if (types.some(isRich) || ownWord || (declaredRich && !libraryName(name)))
    reportRich(checker, node, types, overloads);
  else for (const callee of overloads) scope.usage.calls.push({ callee, span: node, ...UNCERTAIN_CALL });
  return undefined;
}

const UNCERTAIN_CALL = { descends: true, conditional: true, unchanged: false };
