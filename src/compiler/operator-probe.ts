/** Plain data between `src/language`, which writes the models that tabulate operators, and `src/solver`, which runs them. */
import type { CompiledModel } from './compilation.ts';
import type { Span } from './source.ts';

export interface RedefinedOperator {
  /** Without quotes: `+`, `xor`, `abs`. */
  operator: string;
  /** The definition's head, as written. */
  signature: string;
  /** The definition's name in the source. */
  span: Span;
  /** The types of its one or two parameters, without `var`. */
  operandTypes: string[];
}

/**
 * The model lacks a value for the parameter `first`. With 0, its one solution lists the operands in `operands`, and
 * says in `sampled` which lists leave values out. Otherwise each solution is a `cell` from `first` on, in rising
 * order, and a `result` that the operator can give there. Cells count from 1, along the `outer` operand most slowly.
 */
export interface ProbeModel {
  model: CompiledModel;
  names: { first: string; cell: string; result: string; operands: string[]; sampled: string[] };
  outer: 0 | 1;
  /** True when one run covers only one value of the outer operand, because that operand must be a parameter. */
  byLine: boolean;
}

/** Holds either the model, or a sentence that says why there is none. */
export type OperatorProbe = RedefinedOperator &
  ({ probe: ProbeModel; problem?: undefined } | { probe?: undefined; problem: string });
