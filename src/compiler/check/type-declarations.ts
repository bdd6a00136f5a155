/** Checks `extended` and union declarations, and works out which levels each union's terms can have. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Checker } from './checker.ts';
import { integerSet } from './constants.ts';
import { domainWithInst, resolveDomain } from './domains.ts';
import { checkLabelTypes } from './named-fields.ts';
import {
  childUnions,
  type ConstructorSymbol,
  type Domain,
  type ExtendedSymbol,
  hasBound,
  type UnionSymbol,
} from './symbols.ts';
import { contains, describeType, isOptional, isRich, isVariable, nameOfType } from './types.ts';

const BASE_KINDS = new Set(['int', 'bool', 'float', 'enum', 'extended']);

/** True for a domain written as something that is known not to be a fixed set, such as `3` or `1..x`. */
function isNoFixedSet(checker: Checker, domain: Domain): boolean {
  if (domain.kind === 'set') return isNoFixedSet(checker, domain.element);
  const written = domain.kind === 'scalar' && domain.within && checker.facts.types.get(domain.within);
  return !!written && written.kind !== 'unknown' && !isRich(written) && (written.kind !== 'set' || written.variable);
}

export function resolveExtended(checker: Checker, symbol: ExtendedSymbol): ExtendedSymbol {
  if (checker.progress.has(symbol)) return symbol;
  checker.progress.set(symbol, 'started');
  const scope = checker.scopeOf(symbol.item);
  scope.usage.extension = true;
  const syntax = symbol.item.base;
  const base = resolveDomain(checker, syntax, scope);
  const { type } = base;
  if (type.kind === 'union') checker.report(syntax, problems.extendsUnion(nameOfType(type)));
  else if (isNoFixedSet(checker, base)) checker.report(syntax, problems.badBase(checker.program.textOf(syntax)));
  else if (base.kind !== 'scalar' || type.kind === 'unknown') {
    if (type.kind !== 'unknown') checker.report(syntax, problems.badBase(describeType(type)));
  } else if (!BASE_KINDS.has(type.kind) || isVariable(type) || isOptional(type)) {
    checker.report(syntax, problems.badBase(describeType(type)));
  } else if (type.kind !== 'extended') symbol.base = base;
  else if (checker.progress.get(type.symbol) !== 'done')
    checker.report(syntax, problems.circularType(symbol.name.text));
  else if (base.within) checker.report(syntax, problems.badBase(`set of ${nameOfType(type)}`));
  else {
    symbol.parent = type.symbol;
    symbol.base = type.symbol.base;
    symbol.left = [...symbol.left, ...type.symbol.left];
    symbol.right = [...type.symbol.right, ...symbol.right];
  }
  checker.progress.set(symbol, 'done');
  return symbol;
}

/** False when a scalar domain is known to have infinitely many values. */
export function isFinite(checker: Pick<Checker, 'facts'>, domain: Domain): boolean {
  if (domain.kind !== 'scalar') return false;
  const { type, within } = domain;
  if (type.kind === 'extended') {
    return type.symbol.base.type.kind !== 'float' && (!!within || isFinite(checker, type.symbol.base));
  }
  if (type.kind === 'bool' || type.kind === 'enum') return true;
  if (!within || type.kind === 'float') return false;
  return integerSet(checker.facts, within)?.flat().every(Number.isFinite) ?? true;
}

export function isAllowedField(checker: Checker, domain: Domain): boolean {
  if (domain.kind !== 'term' && contains(domain.type, ({ kind }) => kind === 'generic'))
    return ['inferred', 'set'].includes(domain.kind) && !isOptional(domain.type);
  if (isOptional(domain.type) || isNoFixedSet(checker, domain)) return false;
  if (domain.kind === 'term') return !hasBound(domain);
  if (domain.kind === 'set') return !domain.cardinality && isFinite(checker, domain.element);
  return domain.type.kind === 'unknown' || (domain.kind === 'scalar' && BASE_KINDS.has(domain.type.kind));
}

/** The faults of an instance are reported where its arguments are written. */
export function resolveFields(checker: Checker, symbol: UnionSymbol): void {
  const { item, instance } = symbol;
  const bindings = new Map(item.parameters.map(({ text }, at) => [text, instance!.args[at]]));
  const scope = { ...checker.scopeOf(item), bindings, inFields: true };
  const isDeclared = !instance || instance.template === symbol;
  checker.progress.set(symbol, 'started');
  scope.usage.extension = true;
  symbol.constructors.forEach((constructor, at) => {
    symbol.item.constructors[at].fields.forEach((syntax, index) => {
      const domain = domainWithInst(resolveDomain(checker, syntax, scope), false);
      if (isDeclared && !isAllowedField(checker, domain))
        checker.report(syntax, problems.badField(checker.program.textOf(syntax)));
      constructor.fields[index].domain = domain;
    });
  });
  checker.progress.set(symbol, 'done');
  if (isDeclared) checkLabelTypes(checker, symbol);
}

export function resolveTypeDeclarations(checker: Checker): void {
  for (const symbol of checker.globals.extendedTypes) resolveExtended(checker, symbol);
  for (const symbol of checker.globals.declaredUnions) resolveFields(checker, symbol);
}

function hasEmptyField({ facts }: Checker, { fields }: ConstructorSymbol): boolean {
  return fields.some(
    ({ domain }) => domain.kind === 'scalar' && domain.within && integerSet(facts, domain.within)?.length === 0,
  );
}

/** Runs once all values are checked, since the data may leave a field without values. */
export function computeLevels(checker: Checker): void {
  const { unions } = checker.globals;
  const possible = unions.flatMap((union) => union.constructors).filter((one) => !hasEmptyField(checker, one));
  const levelOver = (constructor: ConstructorSymbol, bound: 'minLevel' | 'maxLevel'): number =>
    constructor.fields.length === 0 ? 0 : 1 + Math.max(0, ...childUnions(constructor).map((child) => child[bound]));
  for (const union of unions) {
    union.minLevel = union.maxLevel = Infinity;
    for (const constructor of union.constructors) constructor.minLevel = Infinity;
  }
  for (let changed = true; changed;) {
    changed = false;
    for (const constructor of possible) constructor.minLevel = levelOver(constructor, 'minLevel');
    for (const union of unions) {
      const minLevel = Math.min(...union.constructors.map((constructor) => constructor.minLevel));
      const maxLevel = Math.max(...union.constructors.map((constructor) => levelOver(constructor, 'maxLevel')));
      changed ||= minLevel !== union.minLevel || maxLevel !== union.maxLevel;
      Object.assign(union, { minLevel, maxLevel });
    }
  }
  for (const { name, minLevel } of unions) if (minLevel === Infinity) checker.report(name, problems.noTerms(name.text));
}
