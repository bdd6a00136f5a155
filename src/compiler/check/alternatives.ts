/** Checks expressions that need a type in common: the elements of a literal, or the branches of an `if` or a `case`. */
import { problems } from '../diagnostics/catalogue.ts';
import { doubts } from '../diagnostics/doubts.ts';
import type { Expr } from '../syntax/tree.ts';
import type { Checker, Scope } from './checker.ts';
import { type Expectation, opennessOf } from './expectations.ts';
import { checkExpr } from './expressions.ts';
import { fitsAnyInst, join } from './relations.ts';
import { BOTTOM, isOptional, isRich, isVariable, nameOfType, type Type, UNKNOWN, withInst } from './types.ts';

/** MiniZinc turns a set into an array where it must, which `join` does not. */
const isCollection = ({ kind }: Type): boolean => kind === 'set' || kind === 'array';

function joined(a: Type, b: Type): Type | undefined {
  const type = join(a, b);
  return type && isRich(type) && isOptional(type) ? undefined : type;
}

export class Alternatives {
  private readonly checker: Checker;
  /** What the context wants of the common type. */
  private readonly expected: Expectation;
  private readonly each: Expectation;
  private readonly exprs: Expr[] = [];
  /** Those whose meaning may depend on the others. */
  private readonly waiting: { expr: Expr; scope: Scope; openness: number }[] = [];
  private known: Type | undefined;

  constructor(checker: Checker, expected: Expectation) {
    this.checker = checker;
    this.expected = expected;
    this.each = {
      type: expected.type,
      admits: (found) => {
        const { known = found } = this;
        const common = joined(known, found);
        return common ? expected.admits(common) : !isRich(known) && !isRich(found);
      },
    };
  }

  add(expr: Expr, scope: Scope): void {
    this.exprs.push(expr);
    const openness = opennessOf(this.checker, expr, scope);
    if (openness > 0) this.waiting.push({ expr, scope, openness });
    else this.check(expr, scope);
  }

  private check(expr: Expr, scope: Scope): void {
    const type = checkExpr(this.checker, expr, scope, this.each);
    if (this.checker.globals.homonyms.size > 0) this.known = joined(this.known ?? type, type) ?? this.known;
  }

  /**
   * The common type, to which each is converted. With `strict`, standard types that do not go together are an error
   * too, because MiniZinc would speak of the generated code.
   */
  finish(strict = false): Type {
    const { checker, exprs } = this;
    for (const { expr, scope } of this.waiting.toSorted((a, b) => a.openness - b.openness)) this.check(expr, scope);
    let common = BOTTOM;
    for (const [at, expr] of exprs.entries()) {
      const type = checker.typeOf(expr);
      const wider = joined(at === 0 ? type : common, type);
      if (!wider) {
        const isError = isRich(common) || isRich(type) || (strict && !(isCollection(common) && isCollection(type)));
        if (isError || !(isCollection(common) && isCollection(type))) this.reportMixed(expr, common, isError);
        return withInst(UNKNOWN, isVariable(common) || isVariable(type));
      }
      common = wider;
    }
    if (isRich(common)) for (const expr of exprs) checker.convert(expr, common);
    return common;
  }

  /** Where the context says which type is right, the odd one out may well be the first. */
  private reportMixed(clashing: Expr, earlier: Type, isError: boolean): void {
    const { checker } = this;
    const wanted = this.expected.type;
    const odd = wanted && this.exprs.find((expr) => !fitsAnyInst(checker.typeOf(expr), wanted));
    const expr = odd ?? clashing;
    const found = checker.typeOf(expr);
    if (!isError && odd) checker.convert(odd, wanted);
    else if (!isError) checker.doubt(expr, doubts.mixedTypes(earlier, found));
    else if (odd) checker.report(odd, problems.oddOneOut(nameOfType(wanted), nameOfType(found)));
    else checker.report(expr, problems.mixedTypes(nameOfType(earlier), nameOfType(found)));
  }
}
