/**
 * Evaluates simple integer and set expressions from the model and its data. It serves early diagnostics and shorter
 * output; whatever it cannot evaluate, the generated model checks when MiniZinc flattens it.
 */
import type { Expr } from '../syntax/tree.ts';
import { type Facts, isApplication, calleeOf, operandsOf, unparenthesised } from './facts.ts';
import type { Domain } from './symbols.ts';
import { isVariable } from './types.ts';

/** Sorted ranges that neither touch nor overlap. */
export type IntegerSet = [low: number, high: number][];

/** Bounds the work, which circular or much-shared definitions would make endless. */
interface Budget {
  steps: number;
}
const STEPS = 2000;

const OPERATIONS = new Map<string, (...args: number[]) => number>([
  ['+', (a, b = 0) => a + b],
  ['-', (a, b) => (b === undefined ? -a : a - b)],
  ['*', (a, b) => a * b],
  ['div', (a, b) => (b === 0 ? NaN : Math.trunc(a / b))],
  ['mod', (a, b) => a % b],
  ['^', (a, b) => a ** b],
  ['pow', (a, b) => a ** b],
  ['abs', Math.abs],
  ['min', Math.min],
  ['max', Math.max],
]);

function definitionOf(facts: Facts, expr: Expr): Expr | undefined {
  const symbol = expr.kind === 'identifier' ? facts.symbols.get(expr) : undefined;
  return symbol?.kind === 'variable' && !isVariable(symbol.type) ? symbol.value : undefined;
}

/** The expression that a parameter's name stands for, or the expression itself. */
export function writtenOut(facts: Facts, given: Expr): Expr {
  const expr = unparenthesised(given);
  return unparenthesised(definitionOf(facts, expr) ?? expr);
}

function libraryCall(facts: Facts, expr: Expr): { name: string; args: Expr[] } | undefined {
  if (!isApplication(expr) || facts.resolutions.get(expr)?.kind !== 'library') return undefined;
  return { name: calleeOf(expr).text, args: operandsOf(expr) };
}

export function integerValue(facts: Facts, given: Expr, budget: Budget = { steps: STEPS }): number | undefined {
  const expr = unparenthesised(given);
  if (budget.steps-- < 0 || facts.types.get(expr)?.kind !== 'int') return undefined;
  let value: number | undefined;
  const definition = definitionOf(facts, expr);
  const call = libraryCall(facts, expr);
  if (expr.kind === 'literal') value = expr.value as number;
  else if (definition) value = integerValue(facts, definition, budget);
  else if (call?.name === 'card') {
    const set = integerSet(facts, call.args[0], budget);
    value = set && sizeOf(set);
  } else if (call) {
    const args = call.args.map((arg) => integerValue(facts, arg, budget) ?? NaN);
    value = args.some(Number.isNaN) ? undefined : OPERATIONS.get(call.name)?.(...args);
  }
  return Number.isSafeInteger(value) || value === Infinity || value === -Infinity ? value : undefined;
}

export function normalised(ranges: IntegerSet): IntegerSet {
  const merged: IntegerSet = [];
  for (const [low, high] of ranges.filter(([from, to]) => from <= to).toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

export function integerSet(facts: Facts, given: Expr, budget: Budget = { steps: STEPS }): IntegerSet | undefined {
  const expr = unparenthesised(given);
  if (budget.steps-- < 0) return undefined;
  const definition = definitionOf(facts, expr);
  if (definition) return integerSet(facts, definition, budget);
  if (expr.kind === 'range' && expr.low && expr.high) {
    const [low, high] = [integerValue(facts, expr.low, budget), integerValue(facts, expr.high, budget)];
    if (low === undefined || high === undefined) return undefined;
    return normalised([[low + Number(expr.operator.startsWith('<')), high - Number(expr.operator.endsWith('<'))]]);
  }
  if (expr.kind === 'set') {
    const values = expr.elements.map((element) => integerValue(facts, element, budget));
    return values.every((value) => value !== undefined) ? normalised(values.map((value) => [value, value])) : undefined;
  }
  const call = libraryCall(facts, expr);
  const parts = call?.name === 'union' ? call.args.map((arg) => integerSet(facts, arg, budget)) : undefined;
  return parts?.every((part) => part !== undefined) ? normalised(parts.flat()) : undefined;
}

export function sizeOf(set: IntegerSet): number {
  return set.reduce((size, [low, high]) => size + high - low + 1, 0);
}

export function isSubset(inner: IntegerSet, outer: IntegerSet): boolean {
  return inner.every(([low, high]) => outer.some(([from, to]) => from <= low && high <= to));
}

/** The integers that a scalar domain allows; for an extended type, those of its base. */
export function integersOf(facts: Facts, domain: Domain | undefined): IntegerSet | undefined {
  if (domain?.kind !== 'scalar') return undefined;
  const { within } = domain.type.kind === 'extended' ? domain.type.symbol.base : domain;
  return within && integerSet(facts, within);
}

/** The declared domain of a variable, of an array's element or of a field. */
export function declaredDomain(facts: Facts, given: Expr): Domain | undefined {
  const expr = unparenthesised(given);
  if (expr.kind === 'identifier') {
    const symbol = facts.symbols.get(expr);
    return symbol?.kind === 'variable' ? symbol.domain : undefined;
  }
  if (expr.kind !== 'index' && expr.kind !== 'field') return undefined;
  const outer = declaredDomain(facts, expr.target);
  if (expr.kind === 'index') {
    return outer?.kind === 'array' && facts.types.get(expr)?.kind !== 'array' ? outer.element : undefined;
  }
  return outer?.kind === 'struct' ? outer.fields.find(({ name }) => name === expr.field.text)?.domain : undefined;
}
