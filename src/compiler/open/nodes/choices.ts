/** Translates a choice. An `if` stays one where MiniZinc can take it; all else becomes a list of alternatives. */
import { contains, isBoolean, isRich, isStruct, isVariable, type Type } from '../../check/types.ts';
import type { Choice, Core } from '../../core/core.ts';
import { and, block, type Code, commented, implies, letIn, negated } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { allHold, flagTest, mayHold, negation, type Test } from '../conditions.ts';
import {
  blank,
  condition,
  type Context,
  declared,
  expression,
  fresh,
  guarded,
  inBranch,
  typeOf,
  unguarded,
  varies,
} from '../context.ts';
import { variableLet } from '../guards.ts';
import { spliced } from '../spliced.ts';
import { binding } from '../types.ts';
import { choose, chooseAfresh, isComposite } from '../values/select.ts';
import { asFirstOf, fixedChoice, isNested } from '../workarounds/records.ts';
import { isUndecided } from '../workarounds/types.ts';
import { asResult } from '../workarounds/undefined.ts';
import { testsOf } from './tests.ts';

export interface Alternative {
  /** Its own condition, and that no alternative to which it yields applies. */
  tests: Test[];
  exclusions: Test[];
  bindings: Code[];
  body: Core;
  /** The comments that precede it. */
  comments: Code;
}

export interface Alternatives {
  /** For a `let` around the whole. */
  items: Code[];
  alternatives: Alternative[];
}

/** An `if`'s condition may be long, so it gets a name. */
function namedTest(cx: Context, test: Core, items: Code[]): Test {
  const code = condition(cx, test);
  const opposite = negated(code);
  const name = fresh(cx, opposite ? 'unless' : 'when');
  const variable = varies(cx, test);
  items.push(mzn`${variable ? 'var ' : ''}bool: ${name} = ${opposite ?? code}`);
  return flagTest(name, variable, !opposite);
}

export const isWrittenIf = ({ source }: Choice): boolean => source?.kind === 'if';

export function alternativesOf(cx: Context, node: Choice): Alternatives {
  const items: Code[] = [];
  const own = node.arms.map(({ tests }) =>
    tests.flatMap((test) => (isWrittenIf(node) ? namedTest(cx, test, items) : testsOf(cx, test))),
  );
  const alternatives = node.arms.map(({ overlaps, bindings, body }, at) => ({
    tests: own[at],
    exclusions: overlaps.map((other) => negation(own[other])),
    bindings: bindings.map(({ binding: local, value }) =>
      binding(cx, typeOf(cx, value), declared(cx, local), expression(unguarded(cx), value)),
    ),
    body,
    comments: cx.translation.commentsBefore(body.span),
  }));
  return { items, alternatives };
}

const decidedIn = ({ tests, exclusions }: Alternative): Test[] =>
  [...tests, ...exclusions].filter(({ variable }) => variable);

/** A branch is not evaluated when a parameter rules it out, nor when it may recurse and cannot apply. */
function entryTest(cx: Context, { body, tests, exclusions }: Alternative): Code {
  const all = [...cx.guard, ...tests, ...exclusions];
  return mayHold(cx, cx.translation.effects.mayRecurse(body) ? all : all.filter(({ variable }) => !variable));
}

/** Every alternative that applies must hold. `demand` writes that of one, given the variables' part of its test. */
export function conjunctionOf(
  cx: Context,
  { items, alternatives }: Alternatives,
  demand: (body: Core, tests: Test[], bindings: Code[]) => Code,
): Code {
  const parts = alternatives.flatMap((alternative) => {
    const { body, bindings, comments } = alternative;
    if (body.kind === 'literal' && body.value === true && !comments) return [];
    const demanded = demand(body, decidedIn(alternative), bindings);
    const entry = entryTest(cx, alternative);
    const code =
      entry === 'true'
        ? ['(', block(demanded), ')']
        : mzn`
      if ${entry} then
        ${demanded}
      endif`;
    return [[comments, code]];
  });
  return letIn(items, and(parts, '\n'), '\n');
}

/** MiniZinc's own `if`, which skips a branch whose condition is fixed. */
function nativeChoice(cx: Context, alternatives: Alternative[], type: Type): Code {
  const value = (alternative: Alternative): Code => {
    const { body, bindings, comments } = alternative;
    const inner = asResult(inBranch(cx, decidedIn(alternative)), body, type);
    const code = expression(inner, body);
    const fixed = isUndecided(cx, alternatives, body, type);
    return commented(comments, letIn(bindings, fixed ? variableLet(cx, [], code, type) : code));
  };
  const last = alternatives.at(-1)!;
  // `else` could be entered without end if the earlier conditions stayed open while its own were false.
  const decisive =
    alternatives.length > 1 &&
    alternatives.slice(0, -1).every(({ tests }) => tests.length <= 1 && tests.every(({ flag }) => flag)) &&
    last.tests.length <= 1;
  const mayBeEntered = isVariable(type) ? !decisive : alternatives.length === 1;
  const open = mayBeEntered && last.tests.length > 0 && cx.translation.effects.mayRecurse(last.body);
  const tested = open ? alternatives : alternatives.slice(0, -1);
  const branches = tested.map((one, at): [Code, Code] => [
    allHold(one.tests),
    at > 0 ? value(one) : asFirstOf(cx, type, one.body, value(one)),
  ]);
  return fixedChoice(type, branches, open ? blank(cx, type) : value(last), '\n');
}

/** Evaluates each alternative under its guard, then lets the conditions choose. */
function guardedChoice(cx: Context, [first, ...rest]: Alternative[], type: Type): Code {
  const code = letIn(first.bindings, expression(asResult(guarded(cx, decidedIn(first)), first.body, type), first.body));
  const entry = entryTest(cx, first);
  const value = commented(
    first.comments,
    entry === 'true' ? code : fixedChoice(type, [[entry, asFirstOf(cx, type, first.body, code)]], blank(cx, type)),
  );
  if (rest.length === 0 || first.tests.length === 0) return value;
  const arms: [Code, Code] = [
    ['\n  ', block(value)],
    ['\n  ', block(guardedChoice(cx, rest, type))],
  ];
  const select = [first, ...rest].some(({ body }) => cx.translation.effects.isPartial(body)) ? chooseAfresh : choose;
  // A negation would cost a variable.
  const { flag } = first.tests[0];
  if (first.tests.length === 1 && flag && !flag.positive) return select(cx, type, flag.code, arms[1], arms[0]);
  return select(cx, type, allHold(first.tests), ...arms);
}

export function isDecidedByVariables(cx: Context, { arms }: Choice): boolean {
  return arms.some(({ tests }) => tests.some((test) => varies(cx, test)));
}

/** The `if` as it is written, with its values translated by `value`. */
export function splicedIf(cx: Context, node: Choice, value: (body: Core) => Code): Code {
  const tests = new Set(node.arms.flatMap((arm) => arm.tests));
  return spliced(node, (part) => (tests.has(part) ? condition(cx, part) : value(part)));
}

function writtenIf(cx: Context, node: Choice): Code {
  const type = typeOf(cx, node);
  const value = (body: Core): Code => {
    const code = expression(asResult(cx, body, type), body);
    return body === node.arms[0].body && isRich(type) ? asFirstOf(cx, type, body, code) : code;
  };
  if (!isRich(type) || !isNested(type) || !isVariable(type)) return splicedIf(cx, node, value);
  const branches = node.arms
    .slice(0, -1)
    .map(({ tests, body }): [Code, Code] => [condition(cx, tests[0]), value(body)]);
  return fixedChoice(type, branches, value(node.arms.at(-1)!.body), '\n');
}

export function translateChoice(cx: Context, node: Choice): Code {
  const type = typeOf(cx, node);
  const [decided, free] = [isDecidedByVariables(cx, node), cx.translation.effects.hasFreeLocals(node)];
  if (isWrittenIf(node) && !(decided && (isRich(type) || contains(type, isStruct) || free))) return writtenIf(cx, node);
  const all = alternativesOf(cx, node);
  if (isBoolean(type)) {
    return conjunctionOf(cx, all, (body, tests, bindings) =>
      implies(allHold(tests), letIn(bindings, expression(inBranch(cx, tests), body))),
    );
  }
  const own = decided && (isComposite(type) || free);
  return letIn(all.items, (own ? guardedChoice : nativeChoice)(cx, all.alternatives, type), '\n');
}
