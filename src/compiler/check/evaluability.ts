/**
 * Whether `f(1)` is a parameter depends on the body of `f` and of all that it calls, which may not have been checked
 * yet, or may be the very body that is being checked. So those bodies are surveyed apart, when first asked about.
 */
import type { Program } from '../program/program.ts';
import { descendants } from '../syntax/index.ts';
import type { FunctionItem } from '../syntax/tree.ts';
import { Checker } from './checker.ts';
import { startChecking } from './declare.ts';
import { checkFunction } from './functions.ts';
import type { Globals } from './globals.ts';
import type { FunctionSymbol } from './symbols.ts';
import { type Evaluability, isSearched, needsSolver } from './traits.ts';

function usesExtension(program: Program, { names, functions }: Globals): boolean {
  for (const symbol of names.values()) {
    if (symbol.kind === 'extended' || symbol.kind === 'union' || (symbol.kind === 'enum' && symbol.respelt))
      return true;
  }
  for (const node of descendants(program.items)) {
    if (node.kind === 'case' || node.kind === 'is' || ('predefined' in node && node.predefined)) return true;
    const name = node.kind === 'call' ? node.callee.text : node.kind === 'binary' ? node.operator.text : '';
    if ((name === 'eq' || name === 'sv') && !functions.has(name)) return true;
  }
  return false;
}

export class Survey {
  private readonly program: Program;
  /** Takes every call of a `var` function to give a variable, so it never asks in its turn. */
  private checker: Checker | undefined;
  private isPlain: boolean | undefined;
  private readonly answers = new Map<FunctionItem, Evaluability>();

  constructor(program: Program) {
    this.program = program;
  }

  /** In a plain model the types are MiniZinc's, where a `var` function always gives a variable. */
  evaluabilityOf(item: FunctionItem, globals: Globals): Evaluability {
    this.isPlain ??= !usesExtension(this.program, globals);
    if (this.isPlain) return 'never';
    if (!this.answers.has(item)) this.survey(item);
    return this.answers.get(item)!;
  }

  private survey(root: FunctionItem): void {
    const checker = (this.checker ??= startChecking(new Checker(this.program)));
    const { facts } = checker;
    const reached = new Set([facts.symbols.get(root.name) as FunctionSymbol]);
    const callers = new Map<FunctionSymbol, FunctionSymbol[]>();
    for (const symbol of reached) {
      if (this.answers.has(symbol.item)) continue;
      // The copy of a generic function is checked as it is made.
      if (!symbol.specialises) checkFunction(checker, symbol);
      for (const { callee } of facts.usages.get(symbol.item)!.calls) {
        reached.add(callee);
        if (!callers.has(callee)) callers.set(callee, []);
        callers.get(callee)!.push(symbol);
      }
    }
    const spread = (answer: Evaluability, test: typeof needsSolver): void => {
      const found = new Set([...reached].filter((one) => this.answers.get(one.item) === answer || test(facts, one)));
      for (const symbol of found) {
        if (!this.answers.has(symbol.item)) this.answers.set(symbol.item, answer);
        for (const caller of callers.get(symbol) ?? []) found.add(caller);
      }
    };
    spread('never', needsSolver);
    spread('by-search', isSearched);
    spread('always', () => true);
  }
}
