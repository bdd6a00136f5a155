/** Checks the uses of a union's constructors. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Reading } from './builtins.ts';
import type { Checker } from './checker.ts';
import { type Application, operandsOf } from './facts.ts';
import { constructorIn } from './generics/arguments.ts';
import { fieldTexts, placesOf, resolveLabels } from './named-fields.ts';
import type { Operand } from './overloads.ts';
import { cost, substitute } from './relations.ts';
import type { Bindings, ConstructorSymbol } from './symbols.ts';
import { isVariable, type Type, unionType, withInst } from './types.ts';

export function constructorReading(
  symbol: ConstructorSymbol,
  node: Application,
  operands: Operand[],
): Reading | undefined {
  const places = placesOf(
    symbol,
    operands.map(({ name }) => name),
  );
  if (places.length !== symbol.fields.length || places.includes(-1)) return undefined;
  const types = operands.map(({ type }) => type);
  const fieldsOf = ({ fields }: ConstructorSymbol): Type[] =>
    places.map((place) => withInst(fields[place].domain.type, true));
  const bindings: Bindings = new Map();
  if (fieldsOf(symbol).some((field, at) => cost(withInst(types[at], false), field, bindings) === Infinity))
    return undefined;
  const type = substitute(unionType(symbol.owner), bindings);
  const made = constructorIn(symbol, type);
  const args = symbol.fields.map((_, place) => operandsOf(node)[places.indexOf(place)]);
  const result = withInst(type, types.some(isVariable));
  return { resolution: { kind: 'constructor', symbol: made, args }, wanted: fieldsOf(made), result, cost: 0 };
}

/** The field that each argument gives. Reports arguments that do not give each field once. */
export function placeArguments(checker: Checker, symbol: ConstructorSymbol, node: Application): number[] | undefined {
  const args = node.kind === 'call' ? node.args.map(({ name, value }) => ({ label: name, value })) : [];
  const places = args.some(({ label }) => label) ? resolveLabels(checker, symbol, args) : args.map((_, at) => at);
  if (!places || (places.length === symbol.fields.length && places.length > 0)) return places;
  checker.report(node, problems.wrongArity(symbol.name.text, fieldTexts(symbol), args.length));
  return undefined;
}

/** Explains a use that has no reading. */
export function reportConstructor(checker: Checker, node: Application, symbol: ConstructorSymbol): void {
  const args = operandsOf(node);
  const places = placeArguments(checker, symbol, node) ?? [];
  const bindings: Bindings = new Map();
  // A term among the arguments says best what a `$T` is meant to be.
  const isTerm = (at: number): number => Number(symbol.fields[places[at]].domain.kind === 'term');
  for (const at of [...places.keys()].toSorted((a, b) => isTerm(b) - isTerm(a)))
    cost(withInst(checker.typeOf(args[at]), false), symbol.fields[places[at]].domain.type, bindings);
  places.forEach((place, at) =>
    checker.convert(args[at], withInst(substitute(symbol.fields[place].domain.type, bindings), true)),
  );
}
