/** A checked model in the core: the expressions of its items, and the functions that they call. */
import type { Analysis } from '../check/check.ts';
import { hasAnnotation } from '../check/facts.ts';
import type { FunctionSymbol, VariableSymbol } from '../check/symbols.ts';
import { isBoolean, type Type, withInst } from '../check/types.ts';
import { place, type Problem } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Span } from '../source.ts';
import type { Constraint, Expr, Item, Solve } from '../syntax/index.ts';
import { confined, conjunction, inside, letIn, nameOf, temporary } from './build.ts';
import type { Core, CoreFunction, Temporary } from './core.ts';
import { checkEvaluable } from './evaluable.ts';
import { expression, unconverted } from './expressions.ts';
import { DEFINITION, type Position, ROOT, TOTAL } from './polarity.ts';
import type { Elaborator, Scope } from './scope.ts';

function isTotal({ traits }: Analysis, item: Item): boolean {
  return traits.assumedTotal.has(item) || (item.kind === 'function' && hasAnnotation(item, 'promise_total'));
}

/** The functions whose meaning depends on the context of a call. */
function withUndefinedLocals(analysis: Analysis): Set<Item> {
  const found = new Set<Item>();
  for (let size = -1; size < found.size;) {
    size = found.size;
    for (const [item, { freeLocals, calls }] of analysis.facts.usages) {
      if (item.kind !== 'function' || isTotal(analysis, item)) continue;
      if (freeLocals.length > 0 || calls.some(({ callee }) => found.has(callee.item))) found.add(item);
    }
  }
  return found;
}

export class CoreModel implements Elaborator {
  readonly analysis: Analysis;
  readonly diagnostics: Diagnostic[] = [];
  /** Functions that have undefined locals, themselves or through a call, and are not taken to be total. */
  readonly withUndefinedLocals: Set<Item>;
  private readonly made = new Map<Expr, Core>();
  private readonly functions = new Map<FunctionSymbol, Map<string, CoreFunction>>();
  private readonly called: CoreFunction[] = [];

  /** Makes the core of every translated item, and so finds their faults. That of a plain one is made on demand. */
  constructor(analysis: Analysis) {
    this.analysis = analysis;
    this.withUndefinedLocals = withUndefinedLocals(analysis);
    const solved: Core[] = [];
    for (const item of analysis.traits.translated) {
      const symbol = 'name' in item ? analysis.facts.symbols.get(item.name) : undefined;
      const value = symbol?.kind === 'variable' && this.definitionOf(symbol);
      if (value && hasAnnotation(symbol.declaration!, 'output_only')) solved.push(value);
      else if (item.kind === 'constraint') this.conditionOf(item);
      else if (item.kind === 'solve') this.objectiveOf(item);
      else if (item.kind === 'output') solved.push(this.valueOf(item.value));
    }
    for (const callee of this.called) if (!callee.plain) callee.body();
    checkEvaluable(this, solved);
  }

  /** A top-level variable's value, from its declaration or an assignment. It may lie outside the declared domain. */
  definitionOf({ value, domain }: VariableSymbol): Core | undefined {
    return value && this.once({ elaborator: this, position: DEFINITION, anonymous: domain }, value);
  }

  conditionOf({ condition }: Constraint): Core {
    return this.once({ elaborator: this, position: ROOT }, condition);
  }

  objectiveOf({ objective, method }: Solve): Core | undefined {
    const position: Position = { context: 'positive', sign: method === 'maximize' ? 'positive' : 'negative' };
    return objective && this.once({ elaborator: this, position }, objective);
  }

  /** For an objective that is a tuple or a term: integers that compare from the left as it does, given its `value`. */
  keysOf({ objective }: Solve): { value: Temporary; keys: Core } | undefined {
    const { objectiveKeys: symbol, types } = this.analysis.facts;
    if (!symbol || !objective) return undefined;
    const value = temporary('objective', withInst(types.get(objective)!, true));
    const args = [nameOf(value, objective)];
    return {
      value,
      keys: { kind: 'call', callee: this.functionAt(symbol), args, type: symbol.result, span: objective },
    };
  }

  /** Any other expression: one in a type, an annotation or an output item. */
  valueOf(expr: Expr): Core {
    return this.once({ elaborator: this, position: DEFINITION }, expr);
  }

  functionAt(symbol: FunctionSymbol, given: Position = ROOT): CoreFunction {
    const total = isTotal(this.analysis, symbol.item);
    const position = total ? TOTAL : this.withUndefinedLocals.has(symbol.item) ? given : ROOT;
    const key = `${position.context} ${position.sign}`;
    if (!this.functions.has(symbol)) this.functions.set(symbol, new Map());
    const copies = this.functions.get(symbol)!;
    if (!copies.has(key)) {
      copies.set(key, this.define(symbol, position, total));
      this.called.push(copies.get(key)!);
    }
    return copies.get(key)!;
  }

  expression(scope: Scope, expr: Expr, wanted?: Type): Core {
    return expression(scope, expr, wanted);
  }

  unconverted(scope: Scope, expr: Expr): Core {
    return unconverted(scope, expr);
  }

  report(span: Span, problem: Problem): void {
    const isSame = (other: Diagnostic): boolean =>
      other.code === problem.code && other.span.file === span.file && other.span.start === span.start;
    if (!this.diagnostics.some(isSame)) this.diagnostics.push(place(span, problem));
  }

  private once(scope: Scope, expr: Expr): Core {
    if (!this.made.has(expr)) this.made.set(expr, expression(scope, expr));
    return this.made.get(expr)!;
  }

  private define(symbol: FunctionSymbol, position: Position, total: boolean): CoreFunction {
    const { facts, traits } = this.analysis;
    const { item, parameterDomains, resultDomain, result } = symbol;
    const parameters = item.parameters.map(({ name }, at) =>
      name ? facts.variable(name) : temporary('unnamed', symbol.parameters[at].type),
    );
    const make = (body: Expr): Core => {
      const checks = parameters.map((one, at) => inside(nameOf(one, item.parameters[at]), parameterDomains[at], true));
      const condition = conjunction(checks, item.name);
      const value = expression({ elaborator: this, position, anonymous: resultDomain }, body);
      if (isBoolean(result)) return conjunction([condition, value], body);
      return letIn(condition.kind === 'literal' ? [] : [{ kind: 'require', condition }], confined(value, resultDomain));
    };
    let body: Core | undefined;
    const plain = !symbol.specialises && !traits.translated.has(item);
    return { symbol, parameters, plain, total, body: () => (body ??= item.body && make(item.body)) };
  }
}
