/** Makes the instances of generic unions. */
import { problems } from '../../diagnostics/catalogue.ts';
import { descendants, type Expr } from '../../syntax/index.ts';
import type { TypeExpr } from '../../syntax/tree.ts';
import type { Checker } from '../checker.ts';
import { declaredDomain, integerSet, integerValue } from '../constants.ts';
import { unparenthesised } from '../facts.ts';
import { childUnions, type Domain, type Limits, partsOf, type UnionSymbol } from '../symbols.ts';
import { contains, INT, nameOfType, type Type, unionType, withInst } from '../types.ts';
import { isAbstract, isInstance, joinLimits, limitsOf, withLimits } from './arguments.ts';

export const argumentText = (type: Type): string => limitsOf(type)?.declared?.text ?? nameOfType(type);

/** `resolveFields` gives a new instance the domains of its fields. */
export function declareTemplate(
  checker: Checker,
  template: UnionSymbol,
  resolveFields: (union: UnionSymbol) => void,
): void {
  const { item, name } = template;
  const textOf = (args: Type[]): string => `${name.text}(${args.map(argumentText).join(', ')})`;
  const own = item.parameters.map(({ text }): Type => ({
    kind: 'generic',
    name: text,
    any: false,
    variable: false,
    optional: false,
  }));
  const made = new Map([[textOf(own), template]]);
  const instantiate = (args: Type[]): UnionSymbol => {
    const text = textOf(args);
    if (made.has(text)) return made.get(text)!;
    const unfinished = [...made.values()].find((one) => checker.progress.get(one) === 'started');
    if (unfinished) {
      checker.report(name, problems.irregularType(name.text, textOf(own)));
      return unfinished;
    }
    const union: UnionSymbol = {
      ...template,
      name: { ...name, text },
      instance: { template, args, with: instantiate },
    };
    const spelt = (field: string): string =>
      field.replace(/\$\w+/g, (one) =>
        argumentText(args[item.parameters.findIndex((other) => other.text === one)] ?? INT),
      );
    union.constructors = template.constructors.map((constructor) => ({
      ...constructor,
      owner: union,
      fields: constructor.fields.map((field) => ({ ...field, text: spelt(field.text) })),
    }));
    made.set(text, union);
    resolveFields(union);
    return union;
  };
  template.instance = { template, args: own, with: instantiate };
  item.parameters.forEach((parameter, at, all) => {
    const earlier = all.slice(0, at).find(({ text }) => text === parameter.text);
    if (earlier) checker.report(parameter, problems.declaredTwice(parameter.text, earlier));
  });
}

/** The domain of a field whose type is a `$T`. */
export function fieldDomain(argument: Type, syntax: TypeExpr): Domain {
  const type = withLimits(argument, undefined);
  const declared = limitsOf(argument)?.declared;
  if (declared) return declared.domain;
  if (type.kind === 'union') return { kind: 'term', type, union: type.symbol, syntax };
  if (type.kind === 'set') return { kind: 'set', type, element: { kind: 'scalar', type: type.element } };
  return type.kind === 'generic' ? { kind: 'inferred', type } : { kind: 'scalar', type };
}

export function mentionsLocal({ facts }: Checker, domain: Domain): boolean {
  const sets = partsOf(domain).flatMap((part) => (part.kind === 'scalar' && part.within) || []);
  return [...descendants(sets)].some((node) => {
    const symbol = node.kind === 'identifier' ? facts.symbols.get(node) : undefined;
    return (
      symbol?.kind === 'variable' &&
      symbol.role !== 'global' &&
      !sets.some((set) => symbol.name.start > set.start && symbol.name.end < set.end)
    );
  });
}

export function limitsOfDomain(checker: Checker, given: Domain | undefined): Limits | undefined {
  if (given?.kind === 'array') return limitsOfDomain(checker, given.element);
  if (given?.kind === 'inferred') return given.limits;
  const within = given?.kind === 'set' ? given.element.within : given?.kind === 'scalar' ? given.within : undefined;
  if (!given || !within || (given.kind === 'set' && given.cardinality)) return undefined;
  const values = given.type.kind === 'int' ? integerSet(checker.facts, within) : undefined;
  if (mentionsLocal(checker, given)) return values && { values };
  const written = checker.program.textOf(unparenthesised(within)).replace(/\s+/g, ' ');
  const ofType = given.type.kind === 'extended' ? ` of ${nameOfType(given.type)}` : '';
  const text = (given.kind === 'set' ? 'set of ' : '') + written + ofType;
  return { declared: { domain: { ...given, type: withInst(given.type, false) }, text }, values };
}

/** What the declarations and literals tell of a value, or of an array's elements. */
export function limitsOfValue(checker: Checker, given: Expr): Limits | undefined {
  const expr = unparenthesised(given);
  const type = checker.facts.types.get(expr);
  if (!type || contains(type, ({ kind }) => kind === 'union')) return undefined;
  if (expr.kind === 'array') {
    const each = expr.elements.map((element) => limitsOfValue(checker, element));
    return each.length > 0 ? each.reduce(joinLimits) : undefined;
  }
  if (expr.kind === 'comprehension' && expr.form === 'array') return limitsOfValue(checker, expr.body);
  const value = integerValue(checker.facts, expr);
  return value === undefined
    ? limitsOfDomain(checker, declaredDomain(checker.facts, expr))
    : { values: [[value, value]] };
}

/** The instances that the checked model has values of. */
export function usedInstances({ facts }: Checker, declared: UnionSymbol[]): UnionSymbol[] {
  const found = new Set(declared);
  const note = (type: Type): void => void contains(type, (part) => isInstance(part) && !found.add(part.symbol));
  for (const type of [...facts.types.values(), ...facts.conversions.values()]) note(type);
  for (const symbol of facts.symbols.values()) {
    if (symbol.kind === 'variable') note(symbol.type);
    else if (symbol.kind === 'function')
      for (const { type } of [...symbol.parameterDomains, symbol.resultDomain]) note(type);
    else if (symbol.kind === 'alias' && symbol.domain) note(symbol.domain.type);
  }
  for (const { constructors } of found) for (const child of constructors.flatMap(childUnions)) found.add(child);
  return [...found].filter((union) => union.instance && !isAbstract(unionType(union)));
}
