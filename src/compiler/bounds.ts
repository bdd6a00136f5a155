/** The levels and sizes that bound a model's term variables, and the parameters that a run may vary. */
import type { Analysis } from './check/check.ts';
import { integerValue } from './check/constants.ts';
import { type Facts, isApplication, unparenthesised } from './check/facts.ts';
import { type Domain, partsOf } from './check/symbols.ts';
import { isVariable } from './check/types.ts';
import { spanOf } from './diagnostics/catalogue.ts';
import type { Span } from './source.ts';
import { descendants } from './syntax/index.ts';
import type { Expr } from './syntax/tree.ts';

export interface TermBound {
  kind: 'level' | 'size';
  /** The variables that it bounds; several where they share a type alias. */
  variables: string[];
  span: Span;
  text: string;
  /** Absent where only MiniZinc can work it out. */
  value?: number;
  literal: boolean;
  /** Set when it is just the name of a top-level parameter. */
  parameter?: string;
  /** The top-level parameters that it depends on. Absent when a function or a local name may hide others. */
  reads?: string[];
}

function parametersRead(facts: Facts, bound: Expr): string[] | undefined {
  const names = new Set<string>();
  const pending = new Set([bound]);
  for (const expr of pending) {
    for (const node of descendants([expr])) {
      if (isApplication(node) && facts.resolutions.get(node)?.kind !== 'library') return undefined;
      if (node.kind !== 'identifier') continue;
      const symbol = facts.symbols.get(node);
      if (symbol?.kind !== 'variable' || symbol.role !== 'global') return undefined;
      names.add(symbol.name.text);
      if (symbol.value) pending.add(symbol.value);
    }
  }
  return [...names];
}

function describe({ facts, program }: Analysis, kind: TermBound['kind'], bound: Expr): TermBound {
  const bare = unparenthesised(bound);
  const symbol = bare.kind === 'identifier' ? facts.symbols.get(bare) : undefined;
  return {
    kind,
    variables: [],
    span: spanOf(bound),
    text: program.textOf(bound),
    value: integerValue(facts, bound),
    literal: bare.kind === 'literal',
    parameter: symbol?.kind === 'variable' && symbol.role === 'global' ? symbol.name.text : undefined,
    reads: parametersRead(facts, bound),
  };
}

/** A level that admits every term of its type is no bound. */
export function boundsOf(analysis: Analysis): TermBound[] {
  const bounds = new Map<Expr, TermBound>();
  for (const [name, symbol] of analysis.facts.symbols) {
    if (symbol.kind !== 'variable' || symbol.name !== name || !symbol.declaration || !symbol.domain) continue;
    for (const part of partsOf(symbol.domain)) {
      if (part.kind !== 'term' || !isVariable(part.type)) continue;
      for (const kind of ['level', 'size'] as const) {
        const expr = (part as Domain & { level?: Expr; size?: Expr })[kind];
        if (!expr) continue;
        const bound = bounds.get(expr) ?? describe(analysis, kind, expr);
        if (kind === 'level' && bound.value !== undefined && bound.value >= part.union.maxLevel) continue;
        if (!bound.variables.includes(symbol.name.text)) bound.variables.push(symbol.name.text);
        bounds.set(expr, bound);
      }
    }
  }
  return [...bounds.values()];
}

export function integerParametersOf({ globals }: Analysis): string[] {
  return [...globals.names.values()]
    .filter((symbol) => symbol.kind === 'variable' && symbol.type.kind === 'int' && !isVariable(symbol.type))
    .map(({ name }) => name.text);
}
