/** Checks the uses of a union's constructors. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Reading } from './builtins.ts';
import type { Checker } from './checker.ts';
import { type Application, operandsOf } from './facts.ts';
import { fieldTexts, placesOf, resolveLabels } from './named-fields.ts';
import type { Operand } from './overloads.ts';
import { fitsAnyInst } from './relations.ts';
import type { ConstructorSymbol } from './symbols.ts';
import { isVariable, unionType, withInst } from './types.ts';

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
  const wanted = places.map((place) => withInst(symbol.fields[place].domain.type, true));
  if (!types.every((type, at) => fitsAnyInst(type, wanted[at]))) return undefined;
  const args = symbol.fields.map((_, place) => operandsOf(node)[places.indexOf(place)]);
  const result = withInst(unionType(symbol.owner), types.some(isVariable));
  return { resolution: { kind: 'constructor', symbol, args }, wanted, result, cost: 0 };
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
  placeArguments(checker, symbol, node)?.forEach((place, at) =>
    checker.convert(args[at], withInst(symbol.fields[place].domain.type, true)),
  );
}
