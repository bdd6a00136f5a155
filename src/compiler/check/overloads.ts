/** Chooses among signatures: the one whose parameter types are nearest to the arguments wins. */
import type { Checker } from './checker.ts';
import { isInstance } from './generics/arguments.ts';
import { libraryName } from './library-scope.ts';
import { COERCION_COST, cost, EXTENSION_COST, stepsBetween, substitute } from './relations.ts';
import type { Bindings, Signature } from './symbols.ts';
import { contains, describeType, isOptional, isVariable, type Type } from './types.ts';

export interface Operand {
  name?: string;
  type: Type;
}

export interface Match<S extends Signature = Signature> {
  signature: S;
  cost: number;
  bindings: Bindings;
  /** For each operand, the index of its parameter. */
  positions: number[];
}

export function match<S extends Signature>(signature: S, operands: Operand[]): Match<S> | undefined {
  const { parameters } = signature;
  if (operands.length > parameters.length) return undefined;
  const positions = operands.map(({ name }, at) => (name ? parameters.findIndex((one) => one.name === name) : at));
  if (positions.includes(-1) || new Set(positions).size < positions.length) return undefined;
  if (parameters.some(({ hasDefault }, at) => !hasDefault && !positions.includes(at))) return undefined;
  const bindings: Bindings = new Map();
  const total = operands.reduce((sum, { type }, at) => sum + cost(type, parameters[positions[at]].type, bindings), 0);
  return total < Infinity ? { signature, cost: total, bindings, positions } : undefined;
}

/** A quick lower bound on the cost of a match. Each extended type may add its own overload of an operator. */
function leastCost({ parameters }: Signature, operands: Operand[]): number {
  let total = 0;
  for (let at = 0; at < operands.length && !operands[at].name; at++) {
    const from = operands[at].type;
    const to = parameters.at(at)?.type;
    if (to?.kind !== 'extended' || from.kind === 'bottom') continue;
    total += EXTENSION_COST * stepsBetween(from.kind === 'extended' ? from.symbol : undefined, to.symbol);
  }
  return total;
}

/** All that apply, nearest first. Some that cost `ceiling` or more are left out. */
export function matches<S extends Signature>(
  signatures: readonly S[],
  operands: Operand[],
  ceiling = Infinity,
): Match<S>[] {
  return signatures
    .filter((signature) => leastCost(signature, operands) < ceiling)
    .flatMap((signature) => match(signature, operands) ?? [])
    .toSorted((a, b) => a.cost - b.cost);
}

/** A version for option types is further than one for any index set, and nearer than a coercion. */
const OPTION_COST = 10;

function needlessOptions({ signature, positions }: Match, operands: Operand[]): number {
  const isOption = (type: Type): boolean => isOptional(type.kind === 'array' ? type.element : type);
  return operands.filter(({ type }, at) => !isOption(type) && isOption(signature.parameters[positions[at]].type))
    .length;
}

export function libraryMatch(checker: Checker, name: string, operands: Operand[]): Match | undefined {
  const key = `${name}(${operands.map((operand) => `${operand.name}=${describeType(operand.type)}`).join()})`;
  // What is known of a term that is written out is no part of its type's name.
  if (!checker.libraryMatches.has(key) || operands.some(({ type }) => contains(type, isInstance))) {
    const distance = (one: Match): number => one.cost + OPTION_COST * needlessOptions(one, operands);
    const found = matches(libraryName(name)?.signatures ?? [], operands).sort((a, b) => distance(a) - distance(b));
    // On parameters, a generic version for parameters comes before an exact one for variables.
    const onParameters = !operands.some(({ type }) => isVariable(type));
    const givesValue = (result: Type): boolean => !isVariable(result) && result.kind !== 'ann';
    const fixed = found.find((one) => onParameters && one.cost < COERCION_COST && givesValue(resultOf(one)));
    checker.libraryMatches.set(key, fixed ?? found[0]);
  }
  return checker.libraryMatches.get(key);
}

export function resultOf({ signature, bindings }: Match): Type {
  return substitute(signature.result, bindings);
}

/** The type that the operand at this index must have. */
export function parameterOf({ signature, bindings, positions }: Match, operand: number): Type {
  return substitute(signature.parameters[positions[operand]].type, bindings);
}
