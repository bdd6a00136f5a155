/** The conditions under which a branch is taken. */
import { contains, isBoolean, isVariable, type Type, withInst } from '../check/types.ts';
import { and, call, type Code, implies, letIn, not } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import type { Expr } from '../syntax/index.ts';
import { blank } from './blank.ts';
import { helper } from './helpers.ts';
import { type Context, fresh, typeOf } from './lowering.ts';
import { anew, fixedChoice } from './records.ts';
import { binding, typeText } from './types.ts';

export interface Test {
  code: Code;
  variable: boolean;
  /** Set when the test is a Boolean variable or its negation, whose bounds cost nothing to read. */
  flag?: { code: Code; positive: boolean };
}

export function flagTest(code: Code, variable = true, positive = true): Test {
  return { code: positive ? code : not(code), variable, flag: { code, positive } };
}

export function allHold(tests: Test[]): Code {
  return and(tests.map(({ code }) => code));
}

export function negation(tests: Test[]): Test {
  const [{ flag, variable } = { variable: false, flag: undefined }] = tests;
  if (flag && tests.length === 1) return flagTest(flag.code, variable, !flag.positive);
  return { code: not(allHold(tests)), variable: tests.some((test) => test.variable) };
}

/** An `if`, since inside a comprehension MiniZinc may evaluate both sides of a `\/`. */
function mayBe(cx: Context): string {
  const build = (name: string): Code =>
    mzn`test ${name}(var bool: @x, bool: @value) = if is_fixed(@x) then fix(@x) = @value else true endif`;
  return helper(cx, 'may_be', build);
}

/** A parameter that is false when flattening already knows that the tests fail. It is what ends a recursion. */
export function mayHold(cx: Context, tests: Test[]): Code {
  return and(
    tests.map(({ code, variable, flag }) => {
      if (!variable) return code;
      return !flag ? 'true' : flag.positive ? call(mayBe(cx), flag.code, 'true') : call(mayBe(cx), flag.code, 'false');
    }),
  );
}

export function underGuard({ guard }: Context, condition: Code): Code {
  return condition === 'false' && guard.length > 0 ? negation(guard).code : implies(allHold(guard), condition);
}

/** A `let` that constrains variables. MiniZinc would evaluate it as a parameter if its body were one. */
export function variableLet(cx: Context, items: Code[], body: Code, type: Type): Code {
  const result = fresh(cx, 'outcome');
  return letIn([...items, mzn`${typeText(cx, withInst(type, true))}: ${result} = ${body}`], result);
}

/** What stands for an expression that has no value: under a guard, some value and the demand that the guard fails. */
export function undefinedValue(cx: Context, type: Type): Code {
  const failure = underGuard(cx, 'false');
  if (isBoolean(type)) return failure;
  return variableLet(cx, [['constraint ', failure]], anew(cx, withInst(type, true), blank(cx, type)), type);
}

/** A parameter that tells whether a parameter expression has a value. */
export function isDefined(cx: Context, type: Type, code: Code): Code {
  return letIn([binding(cx, type, fresh(cx, 'attempt'), mzn`(${code}) :: maybe_partial`)], 'true');
}

/** For an undefined parameter MiniZinc puts a dummy with empty arrays, which no term's record type then accepts. */
export function isRiskyTerm(cx: Context, expr: Expr): boolean {
  const type = typeOf(cx, expr);
  const term = !isVariable(type) && contains(type, ({ kind }) => kind === 'union');
  return term && !cx.fixed && cx.lowering.effects.isPartial(expr);
}

/** The context for an expression that gives its value to something of the type `whole`. */
export function asResult(cx: Context, expr: Expr, whole: Type): Context {
  if (cx.guard.length > 0 || !isVariable(whole) || !isRiskyTerm(cx, expr)) return cx;
  return { ...cx, guard: [flagTest('true', false)] };
}

/** Evaluates `code` only where the parameter conditions hold; elsewhere it has no value. */
export function provided(cx: Context, conditions: Code[], code: Code, type: Type): Code {
  if (conditions.length === 0) return code;
  return fixedChoice(withInst(type, true), [[not(and(conditions)), undefinedValue(cx, type)]], code);
}
