/** Calls the modeller's functions. A call with the same arguments is made once, and a small operator becomes a table. */
import { isExtendedBoolean } from '../../check/types.ts';
import type { CoreFunction } from '../../core/core.ts';
import { asInt } from '../circuit/linear.ts';
import { type Bool, type Int, isNode, type Node, type Scalar } from '../circuit/node.ts';
import { inputsFor, intervalsOf, isTable, lookUp, MOST_ROWS, rowCount, rowsOf, table } from '../circuit/tables.ts';
import { cannot, CannotUnfold } from '../failures.ts';
import { aligned, isInBase } from '../values/extended.ts';
import { type Extended, is, isBool, isExtended, isFixed, isInt, type Value } from '../values/value.ts';
import { coerce } from './coerce.ts';
import { Handover } from './handover.ts';
import { bound } from './locals.ts';
import { attempt, type Frame, inFrame, type Machine, type Outcome, take } from './machine.ts';
import { fittedValue } from './overflow.ts';
import { PooledCalls } from './pooled-calls.ts';
import { settled } from './settle.ts';

/** JavaScript's stack holds about so many calls of a modeller's function. A deeper one is made first, on its own. */
const DEEPEST = 80;
const MOST_PUT_OFF = 1000;

class PutOff {
  readonly make: () => Outcome;

  constructor(make: () => Outcome) {
    this.make = make;
  }
}

const scalarOf = (value: Value): Scalar | undefined =>
  is(value, 'keyed') ? value.key : isInt(value) ? value : undefined;

export class Calls {
  private readonly machine: Machine;
  private readonly known = new Map<CoreFunction, Map<string, Outcome>>();
  /** For each function and the ranges of its arguments, all its outcomes, if they are fixed. */
  private readonly tables = new Map<CoreFunction, Map<string, Outcome[] | undefined>>();
  private readonly pooled: PooledCalls;
  private readonly handover = new Handover();
  /** The calls under way, outermost first. */
  readonly active: Frame[] = [];

  constructor(machine: Machine) {
    this.machine = machine;
    this.pooled = new PooledCalls(machine, (callee, args, enter) => this.evaluate(callee, args, enter));
  }

  call(callee: CoreFunction, given: Value[]): Value {
    const { machine } = this;
    const args = given.map((arg, at) => coerce(arg, callee.parameters[at].type));
    return (
      this.pooled.inTable(callee, args) ?? take(machine, this.tabulated(callee, args) ?? this.outcomeOf(callee, args))
    );
  }

  private outcomeOf(callee: CoreFunction, args: Value[]): Outcome {
    const { machine, active } = this;
    if (!this.known.has(callee)) this.known.set(callee, new Map());
    const known = this.known.get(callee)!;
    const key = machine.keys.all(args) + (machine.solved ? '!' : '');
    const found = known.get(key);
    if (found) return found;
    const make = (): Outcome => known.set(key, this.evaluate(callee, args)).get(key)!;
    if (active.length === 0) return this.drive(make);
    // A caller that has made variables would make others when it starts again.
    if (active.length >= DEEPEST && !active.some((frame) => frame.madeVariables)) throw new PutOff(make);
    return make();
  }

  private drive(first: () => Outcome): Outcome {
    const pending = [first];
    for (;;) {
      try {
        const outcome = pending.at(-1)!();
        pending.pop();
        if (pending.length === 0) return outcome;
      } catch (error) {
        if (!(error instanceof PutOff)) throw error;
        if (pending.push(error.make) > MOST_PUT_OFF) throw new CannotUnfold('a recursion does not end', true);
      }
    }
  }

  /** With `enter`, which hears of the new frame, it is the body itself that is evaluated, whatever the arguments. */
  private evaluate(callee: CoreFunction, args: Value[], enter?: (frame: Frame) => void): Outcome {
    const { machine, active } = this;
    const body = callee.body() ?? cannot('a function has no body');
    machine.step();
    // What is total on its types may be posted wherever its arguments are sure to be of those types.
    const safe = callee.total && args.every((arg) => !isExtended(arg) || isInBase(arg) === true);
    const frame: Frame = {
      callee,
      locals: new Map(),
      path: [],
      floor: machine.needs.length,
      reached: safe || undefined,
    };
    const recurses = !machine.solved && machine.model.analysis.traits.recursive.has(callee.symbol.item);
    if (recurses) this.handover.tighten(callee, args);
    active.push(frame);
    try {
      const outcome = inFrame(machine, frame, () =>
        attempt(machine, () => {
          enter?.(frame);
          const spread = this.pooled.overChoices(callee, args, !!enter);
          if (spread !== undefined) return spread;
          callee.parameters.forEach((parameter, at) =>
            frame.locals.set(parameter, bound(machine, parameter, args[at])),
          );
          return fittedValue(machine, coerce(machine.evaluate(body), callee.symbol.result));
        }),
      );
      if (!outcome) return callee.symbol.result.kind === 'bool' ? { value: false, defined: true } : { defined: false };
      if (recurses) this.handover.tighten(callee, [outcome.value]);
      const result = frame.assumed && args.every(isFixed) ? settled(outcome.value, outcome.defined, frame) : outcome;
      return { ...result, reached: isNode(frame.reached) && !isFixed(result.value) ? frame.reached : undefined };
    } finally {
      active.pop();
    }
  }

  /**
   * A table serves an operator that would otherwise need a variable for its result, and one on truth values, of which
   * a whole formula then becomes one table.
   */
  private isWorthTable({ symbol, total }: CoreFunction, args: Value[], scalars: Scalar[]): boolean {
    if (this.machine.solved || !args.some(isExtended) || rowCount(scalars) > MOST_ROWS) return false;
    if (this.machine.model.analysis.traits.recursive.has(symbol.item)) return false;
    if (total) return rowCount(inputsFor(scalars)) <= MOST_ROWS;
    const isSimple = (input: Node): boolean => input.form.op === 'variable' || isTable(input);
    return (
      symbol.parameters.every(({ type }) => isExtendedBoolean(type)) &&
      isExtendedBoolean(symbol.result) &&
      inputsFor(scalars).every(isSimple)
    );
  }

  private tabulated(callee: CoreFunction, args: Value[]): Outcome | undefined {
    if (args.every(isFixed) || !args.every((arg) => scalarOf(arg) !== undefined || isFixed(arg))) return undefined;
    const scalars = args.map((arg) => scalarOf(arg) ?? 0);
    if (!this.isWorthTable(callee, args, scalars)) return undefined;
    const intervals = intervalsOf(scalars);
    const withValues = (row: number[]): Value[] =>
      args.map((arg, at) =>
        is(arg, 'keyed') ? { ...arg, key: row[at] } : isBool(arg) ? row[at] === 1 : isInt(arg) ? row[at] : arg,
      );
    if (!this.tables.has(callee)) this.tables.set(callee, new Map());
    const tables = this.tables.get(callee)!;
    const key = `${intervals} ${this.machine.keys.all(withValues(intervals.map(([low]) => low)))}`;
    if (!tables.has(key)) tables.set(key, this.everyOutcome(callee, rowsOf(intervals).map(withValues)));
    const outcomes = tables.get(key);
    const sample = outcomes?.find(({ value }) => value !== undefined)?.value;
    if (!outcomes || sample === undefined) return undefined;
    const results = outcomes.map(({ value }) => value ?? sample);
    const keys = isExtended(sample) ? aligned(results as Extended[]) : undefined;
    if (!keys && !isInt(sample)) return undefined;
    const column = (sort: 'int' | 'bool', values: unknown[]): Scalar => {
      const form = { op: 'table', intervals, values: values.map(Number) } as const;
      return table(sort, scalars, (row) => lookUp(form, row));
    };
    const defined = column(
      'bool',
      outcomes.map((outcome) => outcome.defined),
    ) as Bool;
    if (keys)
      return {
        value: {
          ...keys[0],
          key: asInt(
            column(
              'int',
              keys.map((one) => one.key),
            ),
          ) as Int,
        },
        defined,
      };
    return { value: column(isBool(sample) ? 'bool' : 'int', results), defined };
  }

  private everyOutcome(callee: CoreFunction, rows: Value[][]): Outcome[] | undefined {
    const { machine } = this;
    const { trying } = machine;
    const assumed = machine.assumed.length;
    machine.trying = true;
    try {
      const outcomes: Outcome[] = [];
      for (const args of rows) {
        const outcome = this.evaluate(callee, args);
        if (isNode(outcome.defined) || !isFixed(outcome.value ?? true) || machine.assumed.length > assumed)
          return undefined;
        outcomes.push(outcome);
      }
      return outcomes;
    } catch (error) {
      if (error instanceof CannotUnfold) return undefined;
      throw error;
    } finally {
      machine.trying = trying;
      machine.assumed.length = assumed;
    }
  }
}
