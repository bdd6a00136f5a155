/** Rewrites `case` and `is` as a choice among tests and projections. */
import { optionsOf, type TypedBranch, type TypedPattern } from '../check/facts.ts';
import { BOOL, isBoolean, isVariable, type Type, withInst } from '../check/types.ts';
import { namesInPattern, patternsOf } from '../syntax/children.ts';
import { type Case, descendants } from '../syntax/index.ts';
import type { Branch, Expr, PatternTest } from '../syntax/tree.ts';
import {
  conditional,
  conjunction,
  disjunction,
  inside,
  letIn,
  named,
  nameOf,
  negation,
  temporary,
  truthValue,
  typeOver,
} from './build.ts';
import type { Arm, Core, Define, Let } from './core.ts';
import { anyOf, componentOf, isWrittenTuple, type Match, matchesOf } from './matching.ts';
import { operand, type Scope } from './scope.ts';

function isRebound(node: Expr, name: string): boolean {
  for (const inner of descendants([node])) {
    if (inner.kind === 'declaration' && inner.name.text === name) return true;
    if (
      patternsOf(inner)
        .flatMap(namesInPattern)
        .some(({ text }) => text === name)
    )
      return true;
    if (inner.kind !== 'comprehension') continue;
    if (inner.generators.some(({ names }) => names.some(({ text }) => text === name))) return true;
  }
  return false;
}

/** A subject that may be mentioned in every branch. A tuple that is written out stays one. */
function subjectOf(node: Expr, value: Core, items: Define[]): Core {
  if (isWrittenTuple(value)) {
    const args = value.args.map((part) => subjectOf(node, part, items));
    return { ...value, args, source: undefined, plain: false };
  }
  if (value.kind !== 'name' || !isRebound(node, value.text)) return named(value, 'subject', items);
  const binding = temporary('subject', value.type);
  items.push({ kind: 'define', binding, value });
  return nameOf(binding, value.span);
}

/** The extended parts of the subject that a pattern compares with a number. They may lie outside their bases. */
function numberedParts(given: TypedPattern[], subject: Core): Core[] {
  const patterns = given.flatMap(optionsOf);
  const { type } = subject;
  if (type.kind === 'extended')
    return patterns.some(({ kind }) => kind === 'literal' || kind === 'range') ? [subject] : [];
  if (type.kind !== 'tuple') return [];
  return type.fields.flatMap((_, at) => {
    const parts = patterns.flatMap((pattern) => (pattern.kind === 'tuple' ? pattern.args[at] : []));
    return numberedParts(parts, componentOf(subject, at));
  });
}

/** The checker saw to it that some branch matches every value of the types. A value outside a base may match none. */
function coverage(node: Case, patterns: TypedPattern[], subject: Core, arms: Arm[]): Let['items'] {
  const parts = numberedParts(patterns, subject).map((part) => inside(part, { kind: 'scalar', type: part.type }));
  const matches = arms.map(({ tests }) => conjunction(tests, node));
  const condition = disjunction([conjunction(parts, node), ...matches], node);
  return condition.kind === 'literal' ? [] : [{ kind: 'require', condition }];
}

/** With `-->`, each branch is an implication of its own, and a catch-all yields to the others. */
function everyMatch(node: Case, arms: Arm[]): Core {
  const holds = arms.map(({ tests, overlaps, bindings, body }): Core => {
    const unmatched = overlaps.map((other) => negation(conjunction(arms[other].tests, node)));
    const all = [...tests, ...unmatched];
    if (all.length === 0) return letIn(bindings, body);
    const otherwise: Arm = { tests: [], overlaps: [0], bindings: [], body: truthValue(true, node) };
    const type = typeOver(BOOL, [...all, body]);
    return { kind: 'choice', arms: [{ tests: all, overlaps: [], bindings, body }, otherwise], type, span: body.span };
  });
  return conjunction(holds, node);
}

/** Whether a guard's branch is taken. The guard is evaluated only where the branch is reached, and its pattern matches. */
function guardOf(scope: Scope, guard: Expr, { tests, bindings }: Match, rivals: Arm[]): Core {
  const no = truthValue(false, guard);
  const ways = [
    ...rivals.map((rival) => ({ tests: rival.tests, bindings: [], body: no })),
    { tests, bindings, body: operand(scope, guard) },
    { tests: [], bindings: [], body: no },
  ];
  const reachable = ways.slice(0, ways.findIndex((way) => way.tests.length === 0) + 1);
  if (reachable.length === 1) return letIn(reachable[0].bindings, reachable[0].body);
  const arms = reachable.map((way, at): Arm => ({ ...way, overlaps: Array.from({ length: at }, (_, other) => other) }));
  return {
    kind: 'choice',
    arms,
    type: typeOver(
      BOOL,
      arms.flatMap((arm) => [...arm.tests, arm.body]),
    ),
    span: guard,
  };
}

/** A branch has an arm for each way to match. Each guard gets a name among the `definitions`. */
function armsOf(scope: Scope, { branches }: Case, subject: Core, definitions: Define[]): Arm[] {
  const typed = (branch: Branch): TypedBranch => scope.elaborator.analysis.facts.branches.get(branch)!;
  const made = new Map<Branch, Arm[]>();
  const make = (branch: Branch): Arm[] => {
    const { guard, body } = branch;
    if (made.has(branch)) return made.get(branch)!;
    const own = matchesOf(scope, typed(branch).pattern, subject).map((match): Arm => {
      const holds = guard
        ? [named(guardOf(scope, guard, match, typed(branch).yieldsTo.flatMap(make)), 'taken', definitions)]
        : [];
      return {
        ...match,
        tests: [...match.tests, ...holds],
        overlaps: [],
        body: scope.elaborator.expression(scope, body),
      };
    });
    made.set(branch, own);
    return own;
  };
  const arms = branches.flatMap(make);
  const places = new Map(arms.map((arm, at) => [arm, at]));
  for (const branch of branches) {
    const overlaps = typed(branch)
      .yieldsTo.flatMap(make)
      .map((other) => places.get(other)!);
    for (const arm of make(branch)) arm.overlaps = overlaps;
  }
  return arms;
}

export function elaboratePatternTest(scope: Scope, node: PatternTest, type: Type): Core {
  const definitions: Define[] = [];
  const subject = subjectOf(node, operand(scope, node.subject), definitions);
  const matches = matchesOf(scope, scope.elaborator.analysis.facts.tested.get(node)!, subject);
  // The test may be the subject itself, whose own text is not this node's.
  const test = anyOf(matches, node);
  return {
    ...letIn(
      definitions,
      test.source ? conditional(test, truthValue(true, node), truthValue(false, node), node) : test,
    ),
    type,
    span: node,
  };
}

export function elaborateCase(scope: Scope, node: Case, type: Type): Core {
  const { facts } = scope.elaborator.analysis;
  const definitions: Define[] = [];
  const subject = subjectOf(node, operand(scope, node.subject), definitions);
  const typed = node.branches.map((branch) => facts.branches.get(branch)!);
  const arms = armsOf(scope, node, subject, definitions);
  if (node.branches[0].arrow === '-->' && (isBoolean(type) || type.kind === 'unknown')) {
    return { ...letIn(definitions, everyMatch(node, arms)), type: withInst(BOOL, isVariable(type)), span: node };
  }
  const patterns = typed.map(({ pattern }) => pattern);
  const choice: Core = { kind: 'choice', arms, type, span: node, source: node };
  return { ...letIn([...definitions, ...coverage(node, patterns, subject, arms)], choice), type };
}
