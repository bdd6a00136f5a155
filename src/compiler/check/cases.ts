/** Checks `case` expressions: their type, which branch yields to which, and what they leave out. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Fix } from '../diagnostics/diagnostic.ts';
import type { Branch, Case, Expr, PatternTest } from '../syntax/tree.ts';
import { Alternatives } from './alternatives.ts';
import type { Checker, Scope } from './checker.ts';
import { declaredDomain } from './constants.ts';
import { Coverage, keyOf, overlap } from './coverage.ts';
import type { Expectation } from './expectations.ts';
import { checkCondition, checkExpr, chooseAmong } from './expressions.ts';
import { isCatchAll, type TypedPattern, unparenthesised } from './facts.ts';
import { PatternChecker, type Scrutinee } from './patterns.ts';
import { placeholderIn } from './placeholder.ts';
import { descentOf } from './termination.ts';
import { BOOL, isBoolean, isOptional, isVariable, nameOfType, type Type, UNKNOWN, withInst } from './types.ts';

const MATCHABLE = new Set(['union', 'enum', 'extended', 'int', 'bool', 'float', 'unknown']);

/** Alternatives that bind names become a branch each. */
const MOST_EXPANSIONS = 256;

function isMatchable(type: Type): boolean {
  if (type.kind === 'tuple') return type.fields.every((field) => isMatchable(field.type));
  return MATCHABLE.has(type.kind) && !isOptional(type);
}

function scrutineeOf(checker: Checker, given: Expr): Scrutinee {
  const { facts } = checker;
  const expr = unparenthesised(given);
  const parts = expr.kind === 'tuple' ? expr.elements.map((element) => scrutineeOf(checker, element)) : undefined;
  return { type: checker.typeOf(expr), domain: declaredDomain(facts, expr), descent: descentOf(facts, expr), parts };
}

function addBranches(checker: Checker, { branches }: Case, missing: string[], value: string): Fix {
  const last = branches.at(-1)!;
  const separator = last.arrow === '=>' ? ',' : ';';
  const before = checker.program.lineBefore(last);
  const gap = before.trim() === '' ? `\n${before}` : ' ';
  const text = missing.map((pattern) => `${separator}${gap}${pattern} ${last.arrow} ${value}`).join('');
  const span = { file: last.file, start: last.end, end: last.end };
  return {
    title: missing.length === 1 ? 'Add the missing branch' : 'Add the missing branches',
    edits: [{ span, text }],
  };
}

function analyseBranches(
  checker: Checker,
  node: Case,
  subject: Scrutinee,
  type: Type,
  doubtful: boolean,
  mustCover: boolean,
): void {
  const { branches } = node;
  const patternOf = (branch: Branch): TypedPattern => checker.facts.branches.get(branch)!.pattern;
  const everyMatchHolds = branches[0].arrow === '-->' && (isBoolean(type) || type.kind === 'unknown');
  const specific = branches.filter((branch) => !isCatchAll(patternOf(branch)));
  const covered = (some: Branch[]): TypedPattern[] => some.filter(({ guard }) => !guard).map(patternOf);
  const coverage = new Coverage(checker);
  // Only branches that begin alike, or with a pattern that matches anything, can overlap.
  const positions = new Map<unknown, number[]>([[undefined, []]]);
  branches.forEach((branch, at) => {
    const typed = checker.facts.branches.get(branch)!;
    const key = keyOf(typed.pattern);
    if (!positions.has(key)) positions.set(key, []);
    const alike =
      key === undefined ? undefined : [...positions.get(key)!, ...positions.get(undefined)!].sort((a, b) => a - b);
    const candidates = alike?.map((other) => branches[other]) ?? branches.slice(0, at);
    const earlier = candidates.filter((other) => overlap(patternOf(other), typed.pattern));
    const catchAll = isCatchAll(typed.pattern);
    const rival = earlier.find((other) => isCatchAll(patternOf(other)) === catchAll && !other.guard && !branch.guard);
    positions.get(key)!.push(at);
    if (!everyMatchHolds) typed.yieldsTo = earlier;
    else if (catchAll)
      typed.yieldsTo = [...specific, ...earlier.filter((one) => one.guard && isCatchAll(patternOf(one)))];
    if (everyMatchHolds && rival && !doubtful)
      checker.report(branch.pattern, problems.overlappingBranches(rival.pattern));
    const reachable = coverage.missing(covered(typed.yieldsTo), subject, typed.pattern, 1).length > 0;
    if (!reachable && !coverage.exhausted && !doubtful) checker.report(branch.pattern, problems.unreachableBranch());
  });
  if (!mustCover) return;
  const missing = coverage.missing(covered(branches), subject);
  const keyword = { ...node, end: node.subject.end };
  // Where every match must hold, `true` only spells out what the `case` means already.
  const value = everyMatchHolds ? 'true' : placeholderIn(checker.globals, checker.facts.localNames);
  if (missing.length > 0) {
    const fix = addBranches(checker, node, missing, value);
    checker.report(
      keyword,
      (everyMatchHolds ? problems.unconstrainedPatterns : problems.missingPatterns)(missing, fix),
    );
  } else if (coverage.exhausted && !everyMatchHolds && !covered(branches).some(isCatchAll)) {
    checker.report(keyword, problems.missingPatterns(['_'], addBranches(checker, node, ['_'], value)));
  }
}

export function checkCase(checker: Checker, node: Case, outer: Scope, expected: Expectation): Type {
  outer.usage.extension = outer.usage.hasCase = true;
  const type = checkExpr(checker, node.subject, outer);
  const subject = scrutineeOf(checker, node.subject);
  let sound = isMatchable(type) && node.branches.length > 0;
  let doubtful = false;
  if (!isMatchable(type)) checker.report(node.subject, problems.badSubject(nameOfType(type)));
  let scope: Scope = { ...outer, conditional: outer.conditional || !isVariable(type), within: node };
  let variable = isVariable(type);
  const bodies = new Alternatives(checker, expected);
  const checked = node.branches.map((branch) => {
    const patterns = new PatternChecker(checker, scope);
    checker.facts.branches.set(branch, { pattern: patterns.check(branch.pattern, subject), yieldsTo: [] });
    if (patterns.expansions > MOST_EXPANSIONS)
      checker.report(branch.pattern, problems.tooManyAlternatives(MOST_EXPANSIONS));
    if (branch.guard) {
      const undecided = isVariable(checkCondition(checker, branch.guard, patterns.scope));
      variable ||= undecided;
      scope = { ...scope, undecided: scope.undecided || undecided };
      patterns.scope = { ...patterns.scope, conditional: scope.conditional || !undecided, undecided: scope.undecided };
    }
    bodies.add(branch.body, patterns.scope);
    if (branch.arrow !== node.branches[0].arrow) checker.report(branch, problems.mixedArrows(node.branches[0].arrow));
    return patterns;
  });
  const result = chooseAmong(checker, node, bodies, variable);
  for (const patterns of checked) {
    patterns.reportUnused();
    sound &&= patterns.sound;
    doubtful ||= patterns.doubtful;
  }
  if (sound) analyseBranches(checker, node, subject, result, doubtful, !outer.owner?.supplied);
  else if (type.kind === 'unknown' && checker.diagnostics.length + checker.placeholders.size === 0)
    checker.report(node.subject, problems.badSubject('_'));
  return result;
}

export function checkPatternTest(checker: Checker, node: PatternTest, scope: Scope): Type {
  scope.usage.extension = true;
  const type = checkExpr(checker, node.subject, scope);
  const isKnown = type.kind !== 'unknown' || checker.diagnostics.length + checker.placeholders.size > 0;
  if (!isMatchable(type) || !isKnown) checker.report(node.subject, problems.badSubject(nameOfType(type), 'is'));
  const subject = isMatchable(type) ? scrutineeOf(checker, node.subject) : { type: UNKNOWN };
  checker.facts.tested.set(node, new PatternChecker(checker, scope, true).check(node.pattern, subject));
  return withInst(BOOL, isVariable(type));
}
