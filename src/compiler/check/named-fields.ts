/** The fields of constructors that have names: where they are declared, given, matched and read. */
import { problems } from '../diagnostics/catalogue.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import type { Span } from '../source.ts';
import { quoteName } from '../syntax/index.ts';
import type { FieldAccess, Name } from '../syntax/tree.ts';
import type { Checker } from './checker.ts';
import type { ConstructorSymbol, Domain, FieldSymbol, UnionSymbol } from './symbols.ts';
import { nameOfType, type Type, type UnionType, UNKNOWN, withInst } from './types.ts';

/** Where a constructor has a field. */
export interface Holder {
  constructor: ConstructorSymbol;
  at: number;
  domain: Domain;
  label: FieldSymbol;
}

export function holdersOf({ constructors }: UnionSymbol, name?: string): Holder[] {
  return constructors.flatMap((constructor) =>
    constructor.fields.flatMap(({ domain, label }, at) =>
      label && label.name.text === (name ?? label.name.text) ? [{ constructor, at, domain, label }] : [],
    ),
  );
}

/** Each field as it is declared. */
export function fieldTexts({ fields }: ConstructorSymbol): string[] {
  return fields.map(({ text, label }) => (label ? `${text}: ${quoteName(label.name.text)}` : text));
}

export function declareLabels(checker: Checker, owner: UnionSymbol): void {
  owner.constructors.forEach(({ fields }, place) => {
    owner.item.constructors[place].labels.forEach((name, at, all) => {
      if (!name?.text) return;
      const earlier = all.slice(0, at).find((other) => other?.text === name.text);
      if (earlier) return checker.report(name, problems.declaredTwice(name.text, earlier));
      const label = holdersOf(owner, name.text).at(0)?.label ?? { kind: 'field', name, owner };
      fields[at].label = label;
      checker.facts.symbols.set(name, label);
    });
  });
}

/** Fields of one name may allow different values, but `t.name` needs one type. */
export function checkLabelTypes(checker: Checker, owner: UnionSymbol): void {
  for (const { constructor, at, domain, label } of holdersOf(owner)) {
    const [first, own] = [holdersOf(owner, label.name.text)[0].domain, domain].map(({ type }) => nameOfType(type));
    const name = owner.item.constructors[owner.constructors.indexOf(constructor)].labels[at]!;
    if (first !== own) checker.report(name, problems.fieldAtTwoTypes(label.name, first, own));
  }
}

/** For each argument, the field that it gives, or -1. Those without a name come first. */
export function placesOf({ fields }: ConstructorSymbol, names: (string | undefined)[]): number[] {
  const places = names.map((name, at) => {
    if (name !== undefined) return fields.findIndex(({ label }) => label?.name.text === name);
    return at < fields.length && names.slice(0, at).every((other) => other === undefined) ? at : -1;
  });
  return places.map((place, at) => (places.indexOf(place) === at ? place : -1));
}

/** Records what the names among some arguments mean, and gives the arguments' places if all have one. */
export function resolveLabels(
  checker: Checker,
  symbol: ConstructorSymbol,
  args: { label?: Name; value: Span }[],
): number[] | undefined {
  const places = placesOf(
    symbol,
    args.map(({ label }) => label?.text),
  );
  const known = symbol.fields.flatMap(({ label }) => label?.name.text ?? []);
  args.forEach(({ label }, at) => {
    if (label && places[at] >= 0) checker.facts.symbols.set(label, symbol.fields[places[at]].label!);
  });
  const { label, value } = args[places.indexOf(-1)] ?? {};
  const [name, texts] = [symbol.name.text, fieldTexts(symbol)];
  if (!value) return places;
  if (!label) checker.report(value, problems.unnamedAfterNamed(name, texts));
  else if (known.length === 0) checker.report(label, problems.namedArgument(name, texts));
  else if (known.includes(label.text)) checker.report(label, problems.fieldGivenTwice(label.text));
  else checker.report(label, problems.noSuchLabel(label, name, known, nearestName(label.text, known)));
  return undefined;
}

export function typeOfField({ symbol, variable }: UnionType, name: string): Type | undefined {
  const [holder] = holdersOf(symbol, name);
  return holder && withInst(holder.domain.type, variable);
}

/** `t.key`. */
export function readField(checker: Checker, { field }: FieldAccess, target: UnionType): Type {
  const [holder] = holdersOf(target.symbol, field.text);
  if (holder) {
    checker.facts.symbols.set(field, holder.label);
    return withInst(holder.domain.type, target.variable);
  }
  const known = [...new Set(holdersOf(target.symbol).map(({ label }) => label.name.text))];
  checker.report(field, problems.noSuchLabel(field, nameOfType(target), known, nearestName(field.text, known)));
  return withInst(UNKNOWN, target.variable);
}
