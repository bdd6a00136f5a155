/** Explains a call that has no meaning. Where only standard types are involved, MiniZinc does that better. */
import { problems } from '../diagnostics/catalogue.ts';
import { library } from '../library/standard.ts';
import { isOperator, quoteName } from '../syntax/index.ts';
import type { Name } from '../syntax/tree.ts';
import { builtinNamed } from './builtin-table.ts';
import { isAbsentable } from './builtins.ts';
import type { Checker, Scope } from './checker.ts';
import { type Application, calleeOf } from './facts.ts';
import { fileToInclude, isImplicitName, libraryName, signaturesWithin } from './library-scope.ts';
import { matches } from './overloads.ts';
import { join } from './relations.ts';
import { doubtCall, placeForInclude } from './standard.ts';
import { suggestDefinition } from './suggested-operators.ts';
import { isOrdered } from './supplied/order.ts';
import type { FunctionSymbol } from './symbols.ts';
import { reportConstructor } from './terms.ts';
import {
  contains,
  describeType,
  type ExtendedType,
  isRich,
  isVariable,
  nameOfType,
  type Type,
  unionType,
  UNKNOWN,
  withInst,
} from './types.ts';

function signatureText({ name, parameters }: FunctionSymbol): string {
  return `${quoteName(name.text)}(${parameters.map(({ type }) => describeType(type)).join(', ')})`;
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
  const suggestion = suggestDefinition(checker, name, type, arity);
  if (!suggestion) return false;
  const at = checker.program.afterItem(checker.program.original(item));
  checker.report(callee, problems.noOperator(name, callee.text, item.name.text, suggestion, at));
  return true;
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
  } else if (builtinNamed(callee.text).orders && !isOrdered(element ?? first)) {
    checker.report(callee, problems.termsHaveNoOrder(nameOfType(element ?? first)));
  } else return false;
  return true;
}

function reportRich(checker: Checker, node: Application, types: Type[], overloads: FunctionSymbol[]): void {
  const callee = calleeOf(node);
  const name = callee.text;
  const [first] = types;
  const { fold, compares, orders } = builtinNamed(name);
  const element = first?.kind === 'array' || first?.kind === 'set' ? first.element : undefined;
  const common = types.reduce<Type | undefined>((all, type) => all && join(all, type), first);
  const folded = fold && element?.kind === 'extended' ? element : undefined;
  const needed = folded ? fold!.operator : name;
  const operands = (folded ? [folded, folded] : types).map((type) => ({ type: withInst(type, false) }));
  const [fixedOnly] = matches(folded ? (checker.globals.functions.get(needed) ?? []) : overloads, operands);
  if (fixedOnly && types.some(isVariable) && !fixedOnly.signature.parameters.every(({ type }) => isVariable(type))) {
    return checker.report(callee, problems.onlyForParameters(needed, fixedOnly.signature.name));
  }
  if ((compares || (orders && types.length === 1)) && first && reportComparison(checker, callee, types, common)) return;
  if (folded) {
    // Summing Booleans leaves their type, so no definition would do.
    const closed = (folded.symbol.base.type.kind === 'bool') === fold!.boolean;
    if (closed && !fixedOnly && reportMissingOperator(checker, callee, needed, folded, 2)) return;
  } else if (common?.kind === 'extended' && reportMissingOperator(checker, callee, name, common, types.length)) return;
  const shown = types.some(({ kind }) => kind === 'string') && name === '++';
  checker.report(callee, problems.noOverload(name, types.map(describeType), overloads.map(signatureText), shown));
}

/** Whether a call that has no meaning with operands of these types is a matter of plain MiniZinc. */
export function isLeftToMiniZinc({ globals }: Checker, name: string, types: Type[]): boolean {
  const overloads = globals.functions.get(name) ?? [];
  const declaredRich = overloads.some(({ parameters }) => parameters.some(({ type }) => isRich(type)));
  const ownWord = overloads.length === 0 && (builtinNamed(name).own || name === 'base');
  return !types.some(isRich) && !ownWord && !(declaredRich && !libraryName(name));
}

function reportUnknown(checker: Checker, callee: Name): void {
  const { constructors, enumConstructors, functions } = checker.globals;
  const own = (): string[] => [
    ...constructors.keys(),
    ...functions.keys(),
    ...enumConstructors.keys(),
    ...[...checker.globals.unions, ...checker.globals.extendedTypes].map(({ name }) => name.text),
  ];
  const declared = checker.spelling(callee.text, 'called', () => [...own(), 'eq', 'sv', 'not']);
  const meant = declared ?? checker.spelling(callee.text, library, () => Object.keys(library.entries));
  const unseen = meant && !declared && signaturesWithin(checker.includes, meant).length === 0;
  const path = unseen ? fileToInclude(checker.includes, meant) : undefined;
  const include = path ? { path, at: placeForInclude(checker, callee.file) } : undefined;
  checker.report(callee, problems.unknownFunction(callee, meant, include));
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
  const known =
    overloads.length > 0 ||
    libraryName(name) ||
    isOperator(name) ||
    builtinNamed(name).own ||
    (name === 'base' && !constructor);
  if (constructor && (!known || constructor.fields.length === types.length)) {
    reportConstructor(checker, node, constructor);
    return withInst(constructor.owner.instance ? UNKNOWN : unionType(constructor.owner), types.some(isVariable));
  }
  if (!known && !enumConstructors.has(name.replace(/⁻¹$/, ''))) {
    if (!name || isImplicitName(name)) return undefined;
    const value = checker.lookUp(scope, name);
    if (name === 'prdf' || value) {
      checker.report(callee, value ? problems.notAFunction(name, value.name) : problems.barePrdf());
      return undefined;
    }
    reportUnknown(checker, callee);
    return undefined;
  }
  if (types.some((type) => contains(type, ({ kind }) => kind === 'unknown'))) {
    if (!(narrowed || types.some(isRich)) || checker.diagnostics.length > 0) return undefined;
  }
  if (narrowed && !types.some(isRich)) checker.report(callee, problems.noPredefined(name, types.map(nameOfType)));
  else if (!isLeftToMiniZinc(checker, name, types)) reportRich(checker, node, types, overloads);
  else {
    doubtCall(checker, node, types, overloads);
    for (const callee of overloads) scope.usage.calls.push({ callee, span: node, ...UNCERTAIN_CALL });
  }
  return undefined;
}

const UNCERTAIN_CALL = { descends: true, conditional: true, unchanged: false };
