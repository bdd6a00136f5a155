/** The conditions under which a branch is taken. */
import { and, call, type Code, not } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import type { Context } from './context.ts';
import { helper } from './helpers.ts';

export interface Test {
  code: Code;
  variable: boolean;
  /** Set on the test of a branch whose failure MiniZinc itself confines to that branch. */
  confining?: boolean;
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
