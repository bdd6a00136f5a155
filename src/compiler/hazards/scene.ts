/** An expression as MiniZinc meets it: inside which call, and under which conditions. */
import type { Analysis } from '../check/check.ts';
import { calleeOf, isApplication, operandsOf } from '../check/facts.ts';
import type { FunctionSymbol, ModelSymbol, VariableSymbol } from '../check/symbols.ts';
import { isVariable, type Type, UNKNOWN } from '../check/types.ts';
import { descendants, type Expr, type Generator, type Item, type Node } from '../syntax/index.ts';

/** A condition that is true, or false, wherever the expression matters. */
export interface Guard {
  condition: Expr;
  holds: boolean;
  scene: Scene;
  outer?: Guard;
}

/** What a parameter, or a generator's name, stands for. With `isElement`, it is any element of `expr`. */
export interface Binding {
  symbol: ModelSymbol;
  expr: Expr;
  scene: Scene;
  isElement: boolean;
  outer?: Binding;
}

export interface Scene {
  analysis: Analysis;
  /** The item whose text this is, then those whose calls led here. */
  items: Item[];
  bindings?: Binding;
  guards?: Guard;
}

/** An expression with the scene that gives its names their meaning. */
export type Placed = [expr: Expr, scene: Scene];

export const typeOf = ({ analysis }: Scene, expr: Expr): Type => analysis.facts.types.get(expr) ?? UNKNOWN;

export const varies = (scene: Scene, expr: Expr): boolean => isVariable(typeOf(scene, expr));

/** Whether the text is that of an item that uses an extension. The translation steers round some of the faults. */
export const isTranslated = ({ analysis, items }: Scene): boolean => analysis.traits.translated.has(items[0]);

export function bare(expr: Expr): Expr {
  return expr.kind === 'parenthesised' || expr.kind === 'annotated' ? bare(expr.inner) : expr;
}

export function variableOf({ analysis }: Scene, expr: Expr): VariableSymbol | undefined {
  const symbol = expr.kind === 'identifier' ? analysis.facts.symbols.get(expr) : undefined;
  return symbol?.kind === 'variable' ? symbol : undefined;
}

/** A call or an operator that is not the modeller's own. */
export function builtIn({ analysis }: Scene, node: Node): { name: string; operands: Expr[] } | undefined {
  if (!isApplication(node) || analysis.facts.resolutions.get(node)?.kind === 'function') return undefined;
  return { name: calleeOf(node).text, operands: operandsOf(node) };
}

export function bindingOf({ bindings }: Scene, symbol: ModelSymbol): Binding | undefined {
  let binding = bindings;
  while (binding && binding.symbol !== symbol) binding = binding.outer;
  return binding;
}

/** What a name is defined as, or was given as an argument. */
export function definitionOf(scene: Scene, expr: Expr): Placed | undefined {
  const symbol = variableOf(scene, expr);
  const binding = symbol && bindingOf(scene, symbol);
  if (binding) return binding.isElement ? undefined : [binding.expr, { ...binding.scene, guards: scene.guards }];
  return symbol?.value && [symbol.value, scene];
}

export function guarded(scene: Scene, condition: Expr, holds: boolean): Scene {
  return { ...scene, guards: { condition, holds, scene, outer: scene.guards } };
}

export function withGenerator(outer: Scene, { names, source, assignment, where }: Generator): Scene {
  let { bindings } = outer;
  for (const name of names) {
    const symbol = outer.analysis.facts.symbols.get(name);
    if (symbol) bindings = { symbol, expr: source, scene: outer, isElement: !assignment, outer: bindings };
  }
  const scene = { ...outer, bindings };
  return where ? guarded(scene, where, true) : scene;
}

/** The values of an `if`, each under the conditions that choose it. */
export function branchesOf(outer: Scene, { branches, otherwise }: Extract<Expr, { kind: 'if' }>): Placed[] {
  let scene = outer;
  const values = branches.map(({ condition, value }): Placed => {
    const chosen = guarded(scene, condition, true);
    scene = guarded(scene, condition, false);
    return [value, chosen];
  });
  return otherwise ? [...values, [otherwise, scene]] : values;
}

export interface Entry {
  callee: FunctionSymbol;
  args: (Expr | undefined)[];
  /** Absent for a function without a body, and for a call that recurses. */
  body?: Placed;
}

/** Follows a call of the modeller's own function. */
export function enter(scene: Scene, node: Node): Entry | undefined {
  const { facts } = scene.analysis;
  const resolution = isApplication(node) ? facts.resolutions.get(node) : undefined;
  if (resolution?.kind !== 'function') return undefined;
  const { symbol: callee, args } = resolution;
  const { item } = callee;
  if (!item.body || scene.items.includes(item)) return { callee, args };
  let bindings: Binding | undefined;
  for (const [at, { name }] of item.parameters.entries()) {
    const [symbol, expr] = [name && facts.symbols.get(name), args[at]];
    if (symbol && expr) bindings = { symbol, expr, scene, isElement: false, outer: bindings };
  }
  return { callee, args, body: [item.body, { ...scene, items: [item, ...scene.items], bindings }] };
}

/** The variables and parameters that an expression names. */
export function namesIn(scene: Scene, expr: Expr): VariableSymbol[] {
  return [...descendants([expr])].flatMap((node) => variableOf(scene, node as Expr) ?? []);
}

/** The same for two expressions that read alike, and whose names mean the same. */
export function keyOf(scene: Scene, given: Expr): string {
  const expr = bare(given);
  const symbol = variableOf(scene, expr);
  const binding = symbol && bindingOf(scene, symbol);
  if (binding && !binding.isElement) return keyOf(binding.scene, binding.expr);
  const places = namesIn(scene, expr).map(({ name }) => `${name.file}:${name.start}`);
  return `${scene.analysis.program.textOf(expr).replace(/\s+/g, '')}@${places.join()}`;
}
