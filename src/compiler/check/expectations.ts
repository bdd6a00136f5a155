/**
 * What a context wants of an expression, passed down as it is checked. That decides a name with two meanings: `abs(y)`
 * beside a constructor `abs(int)` is the constructor, unless its context can use only the function's result.
 */
import { childrenOf, type Argument, type Call, type Expr, type Node } from '../syntax/index.ts';
import { builtinNamed } from './builtin-table.ts';
import type { Checker, Scope } from './checker.ts';
import { checkExpr } from './expressions.ts';
import { outcomesOf, unparenthesised } from './facts.ts';
import { libraryName } from './library-scope.ts';
import { placesOf } from './named-fields.ts';
import { fitsAnyInst } from './relations.ts';
import { contains, describeType, isRich, type Type, withInst } from './types.ts';

export interface Expectation {
  /** The type that is wanted, where there is just one. */
  type?: Type;
  /** False when a value of this type would be an error here. Standard types are MiniZinc's to judge. */
  admits(found: Type): boolean;
}

export const ANYTHING: Expectation = { admits: () => true };
export const STANDARD: Expectation = { admits: (found) => !isRich(found) };

export function expecting(type: Type): Expectation {
  return { type, admits: (found) => !(isRich(found) || isRich(type)) || fitsAnyInst(found, type) };
}

/** Asks about each type once, so that nested names with two meanings cost no more than the sum of their parts. */
export function admitting(test: (found: Type) => boolean): Expectation {
  let answers: Map<string, boolean> | undefined;
  return {
    admits(found) {
      const key = describeType(found);
      answers ??= new Map();
      if (!answers.has(key)) answers.set(key, test(found));
      return answers.get(key)!;
    },
  };
}

/** True unless the context can use only the second of a name's two meanings. */
export function takesFirst(expected: Expectation, first: Type, second: Type): boolean {
  return expected.admits(first) || !expected.admits(second);
}

function isHomonym({ globals }: Checker, node: Node): boolean {
  const name = node.kind === 'call' ? node.callee.text : node.kind === 'identifier' ? node.name : undefined;
  return name !== undefined && globals.homonyms.has(name);
}

function mentionsHomonym(checker: Checker, node: Node): boolean {
  let known = checker.mentionsHomonym.get(node);
  if (known === undefined) {
    known = isHomonym(checker, node) || childrenOf(node).some((child) => mentionsHomonym(checker, child));
    checker.mentionsHomonym.set(node, known);
  }
  return known;
}

/** Whether the constructor may be meant, as far as those arguments tell that mean the same in any context. */
function mayConstruct(checker: Checker, call: Call, scope: Scope | undefined): boolean {
  const symbol = checker.globals.constructors.get(call.callee.text)!;
  const { fields } = symbol;
  const places = placesOf(
    symbol,
    call.args.map(({ name }) => name?.text),
  );
  const mayFit = ({ value }: Argument, at: number): boolean => {
    const inner = unparenthesised(value);
    if (inner.kind === 'array' || (inner.kind === 'comprehension' && inner.form !== 'set')) return false;
    if (!scope || mentionsHomonym(checker, value)) return true;
    if (!checker.checkedAhead.has(value)) checker.checkedAhead.set(value, checkExpr(checker, value, scope));
    return fitsAnyInst(checker.checkedAhead.get(value)!, withInst(fields[places[at]].domain.type, true));
  };
  return fields.length === call.args.length && !places.includes(-1) && call.args.every(mayFit);
}

const passesOn = (result: Type): boolean =>
  contains(result, (part) => part.kind === 'generic' && !part.name.startsWith('$$'));

/** True when the context can decide the expression's type. There is no `scope` where new names may be bound. */
function isOpen(checker: Checker, expr: Expr, scope: Scope | undefined): boolean {
  if (!mentionsHomonym(checker, expr)) return false;
  const open = (part: Expr): boolean => isOpen(checker, part, scope);
  switch (expr.kind) {
    case 'identifier':
      return true;
    case 'parenthesised':
    case 'annotated':
      return open(expr.inner);
    case 'index':
    case 'field':
      return open(expr.target);
    case 'array':
      return expr.elements.every(open);
    case 'tuple':
    case 'record':
      return (childrenOf(expr) as Expr[]).some(open);
    case 'let':
    case 'comprehension':
      return isOpen(checker, expr.body, undefined);
    case 'if':
    case 'case':
      return outcomesOf(expr).every((outcome) => isOpen(checker, outcome, undefined));
    case 'binary':
      return !!builtinNamed(expr.operator.text).moves && open(expr.left) && open(expr.right);
    case 'call': {
      if (isHomonym(checker, expr)) return mayConstruct(checker, expr, scope);
      const { text } = expr.callee;
      const versions = [
        ...(checker.globals.functions.get(text) ?? []),
        ...(builtinNamed(text).moves ? (libraryName(text)?.signatures ?? []) : []),
      ];
      return versions.some(({ result }) => passesOn(result)) && expr.args.some(({ value }) => open(value));
    }
    default:
      return false;
  }
}

/** 0 without a homonym, 1 when its own parts decide its type, else 2. Of several side by side, the lowest go first. */
export function opennessOf(checker: Checker, expr: Expr, scope: Scope | undefined): number {
  if (checker.globals.homonyms.size === 0 || !mentionsHomonym(checker, expr)) return 0;
  return isOpen(checker, expr, scope) ? 2 : 1;
}
