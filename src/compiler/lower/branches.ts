/** Lowers `case`, and the `if`s that MiniZinc cannot take as they are. Both become a list of alternatives. */
import { contains, isBoolean, isRich, isStruct, isVariable, type Type } from '../check/types.ts';
import { and, block, type Code, commented, copy, implies, letIn, negated } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import type { Span } from '../source.ts';
import type { Case, Conditional, Expr } from '../syntax/index.ts';
import { blank } from './blank.ts';
import { lower, lowerNode } from './expressions.ts';
import { allHold, asResult, flagTest, mayHold, negation, type Test } from './guards.ts';
import { type Context, fresh, guarded, typeOf, unguarded } from './lowering.ts';
import { matchOf, subjectOf } from './patterns.ts';
import { asVariable, fixedChoice, isNested } from './records.ts';
import { choose, isComposite } from './select.ts';
import { splice } from '../emit/splice.ts';

export interface Alternative {
  /** Its own condition, and that no alternative to which it yields applies. */
  tests: Test[];
  exclusions: Test[];
  bindings: Code[];
  /** Absent for the missing `else` of an `if`. */
  body?: Expr;
  /** The comments that precede it. */
  comments: Code;
}

export interface Alternatives {
  /** For a `let` around the whole. */
  items: Code[];
  alternatives: Alternative[];
}

function commentsBetween(cx: Context, { file, end }: Span, next: Span): Code {
  const { comments } = cx.lowering.analysis.program.file(file)!.tree;
  return comments
    .filter((comment) => comment.start >= end && comment.end <= next.start)
    .map((comment) => [copy(comment), '\n']);
}

export function alternativesOfCase(cx: Context, node: Case): Alternatives {
  const items: Code[] = [];
  const subject = subjectOf(cx, node, items);
  const matches = new Map(node.branches.map((one) => [one, matchOf(cx, cx.facts.branches.get(one)!.pattern, subject)]));
  const alternatives = node.branches.map((branch, at) => ({
    ...matches.get(branch)!,
    exclusions: cx.facts.branches.get(branch)!.yieldsTo.map((other) => negation(matches.get(other)!.tests)),
    body: branch.body,
    comments: commentsBetween(cx, node.branches[at - 1] ?? node.subject, branch.body),
  }));
  return { items, alternatives };
}

export function alternativesOfConditional(cx: Context, node: Conditional): Alternatives {
  const items: Code[] = [];
  const tests = node.branches.map(({ condition }) => {
    const code = lower(unguarded(cx), condition);
    const opposite = negated(code);
    const name = fresh(cx, opposite ? 'unless' : 'when');
    const variable = isVariable(typeOf(cx, condition));
    items.push(mzn`${variable ? 'var ' : ''}bool: ${name} = ${opposite ?? code}`);
    return flagTest(name, variable, !opposite);
  });
  const alternatives = [...node.branches.map(({ value }) => value), node.otherwise].map((body, at) => ({
    tests: tests.slice(at, at + 1),
    exclusions: tests.slice(0, at).map((test) => negation([test])),
    bindings: [],
    body,
    comments: '',
  }));
  return { items, alternatives };
}

/** A branch is not evaluated when a parameter rules it out, nor when it may recurse and cannot apply. */
function entryTest(cx: Context, { body }: Alternative, tests: Test[]): Code {
  return mayHold(cx, body && cx.lowering.effects.mayRecurse(body) ? tests : tests.filter(({ variable }) => !variable));
}

/** Every alternative that applies must hold. `demand` writes that of one, given the variables' part of its test. */
export function conjunctionOf(
  cx: Context,
  { items, alternatives }: Alternatives,
  demand: (body: Expr, tests: Test[], bindings: Code[]) => Code,
): Code {
  const parts = alternatives.flatMap((alternative) => {
    const { body, bindings, comments } = alternative;
    if (!body) return [];
    const tests = [...alternative.tests, ...alternative.exclusions];
    const demanded = demand(
      body,
      tests.filter(({ variable }) => variable),
      bindings,
    );
    const entry = entryTest(cx, alternative, [...cx.guard, ...tests]);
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

function lowerBoolean(cx: Context, all: Alternatives): Code {
  const inner = { ...cx, inBranch: true };
  return conjunctionOf(cx, all, (body, tests, bindings) =>
    implies(allHold(tests), letIn(bindings, lower(inner, body))),
  );
}

/** The first value of an `if`, from which MiniZinc takes the type of the whole. */
function leading(cx: Context, expr: Expr | undefined, type: Type, code: Code): Code {
  return expr && isVariable(typeOf(cx, expr)) ? code : asVariable(cx, type, code);
}

/** MiniZinc's own `if`, which skips a branch whose condition is fixed. */
function nativeChoice(cx: Context, alternatives: Alternative[], type: Type): Code {
  const inner = { ...cx, inBranch: true };
  const value = ({ body, bindings, comments }: Alternative): Code =>
    commented(comments, letIn(bindings, body ? lower(asResult(inner, body, type), body) : blank(cx, type)));
  const last = alternatives.at(-1)!;
  // `else` could be entered without end if the earlier conditions stayed open while its own were false.
  const decisive =
    alternatives.slice(0, -1).every(({ tests }) => tests.length <= 1 && tests.every(({ flag }) => flag)) &&
    last.tests.length <= 1;
  const open = isVariable(type) && !decisive && last.tests.length > 0 && cx.lowering.effects.mayRecurse(last.body!);
  const tested = open ? alternatives : alternatives.slice(0, -1);
  const branches = tested.map((one, at): [Code, Code] => [
    allHold(one.tests),
    at > 0 ? value(one) : leading(cx, one.body, type, value(one)),
  ]);
  return fixedChoice(type, branches, open ? blank(cx, type) : value(last), '\n');
}

/** Evaluates each alternative under its guard, then lets the conditions choose. */
function guardedChoice(cx: Context, alternatives: Alternative[], type: Type): Code {
  const [first, ...rest] = alternatives;
  const tests = [...first.tests, ...first.exclusions];
  const inner = guarded(
    cx,
    tests.filter(({ variable }) => variable),
  );
  const code = first.body ? letIn(first.bindings, lower(inner, first.body)) : blank(cx, type);
  const entry = entryTest(cx, first, [...cx.guard, ...tests]);
  const value = commented(
    first.comments,
    entry === 'true' ? code : fixedChoice(type, [[entry, leading(cx, first.body, type, code)]], blank(cx, type)),
  );
  if (rest.length === 0 || first.tests.length === 0) return value;
  const arms: [Code, Code] = [
    ['\n  ', block(value)],
    ['\n  ', block(guardedChoice(cx, rest, type))],
  ];
  // A negation would cost a variable.
  const { flag } = first.tests[0];
  if (first.tests.length === 1 && flag && !flag.positive) return choose(cx, type, flag.code, arms[1], arms[0]);
  return choose(cx, type, allHold(first.tests), ...arms);
}

function lowerAlternatives(cx: Context, node: Expr, all: Alternatives): Code {
  const type = typeOf(cx, node);
  if (isBoolean(type) || (node.kind === 'case' && type.kind === 'unknown' && node.branches[0].arrow === '-->')) {
    return lowerBoolean(cx, all);
  }
  const decided = all.alternatives.some(({ tests }) => tests.some(({ variable }) => variable));
  const own = decided && (isComposite(type) || cx.lowering.effects.hasFreeLocals(node));
  return letIn(all.items, (own ? guardedChoice : nativeChoice)(cx, all.alternatives, type), '\n');
}

export function lowerCase(cx: Context, node: Case): Code {
  return lowerAlternatives(cx, node, alternativesOfCase(cx, node));
}

export function isDecidedByVariables(cx: Context, { branches }: Conditional): boolean {
  return branches.some(({ condition }) => isVariable(typeOf(cx, condition)));
}

export function lowerConditional(cx: Context, node: Conditional): Code {
  const type = typeOf(cx, node);
  const beyondMiniZinc = isRich(type) || contains(type, isStruct) || cx.lowering.effects.hasFreeLocals(node);
  if (beyondMiniZinc && isDecidedByVariables(cx, node)) {
    return lowerAlternatives(cx, node, alternativesOfConditional(cx, node));
  }
  const [first] = node.branches;
  const value = (expr: Expr): Code => {
    const code = lower(asResult(cx, expr, type), expr);
    return expr === first.value && isRich(type) ? leading(cx, expr, type, code) : code;
  };
  if (isRich(type) && isNested(type) && isVariable(type) && node.otherwise) {
    const branches = node.branches.map((one): [Code, Code] => [lowerNode(cx, one.condition), value(one.value)]);
    return fixedChoice(type, branches, value(node.otherwise), '\n');
  }
  const conditions = new Set<unknown>(node.branches.map(({ condition }) => condition));
  return splice(node, (child) => (conditions.has(child) ? lowerNode(cx, child) : value(child as Expr)));
}
