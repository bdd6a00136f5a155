/** Puts the parts of the evaluator together, and holds it to its limits. */
import type { Domain, EnumSymbol, UnionSymbol, VariableSymbol } from '../../check/symbols.ts';
import type { Type } from '../../check/types.ts';
import type { Core, CoreFunction, Style } from '../../core/core.ts';
import type { CoreModel } from '../../core/model.ts';
import { place, type Problem } from '../../diagnostics/catalogue.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { translation } from '../../diagnostics/translation.ts';
import type { Names } from '../../emit/names.ts';
import { isRecursive, layoutFor, type TermLayout } from '../../sizes.ts';
import type { Span } from '../../source.ts';
import { type Bool, Circuit, type Node } from '../circuit/node.ts';
import { Refusal } from '../failures.ts';
import type { UnfoldOptions } from '../options.ts';
import type { Extent } from '../values/extents.ts';
import { Layouts } from '../values/layouts.ts';
import { Terms } from '../values/terms.ts';
import { Keys, type Value } from '../values/value.ts';
import { answerFor } from './answers.ts';
import { Calls } from './calls.ts';
import { Domains } from './domains.ts';
import { evaluate } from './expressions.ts';
import { Globals } from './globals.ts';
import { type EnumPart, type Frame, type Machine, topFrame } from './machine.ts';
import { Spelling } from './spelling.ts';

/** MiniZinc would need minutes, and more memory than it has, to read as many expressions. */
export const MAX_NODES = 1_500_000;
/** Calls and turns of loops. */
export const MAX_STEPS = 30_000_000;
const MOST_WARNINGS = 20;

export class Unfolder implements Machine {
  readonly model: CoreModel;
  readonly names: Names;
  readonly largest: number;
  readonly circuit: Circuit;
  readonly keys = new Keys();
  readonly terms = new Terms(this.keys, (union) => this.recursive.has(union));
  readonly layouts: Layouts = new Layouts(this);
  readonly needs: Bool[] = [];
  readonly assumed: Bool[] = [];
  readonly includes = new Set<string>();
  readonly declared = new WeakMap<object, Node>();
  readonly globals: Globals;
  readonly warnings: Diagnostic[] = [];
  readonly spellings = new Map<Style, Spelling>();
  frame: Frame = topFrame(this);
  confinedTo?: number;
  solved = false;
  trying = false;
  /** The item in hand. */
  item: Span;
  private readonly calls: Calls = new Calls(this);
  private readonly domains: Domains = new Domains(this);
  private readonly onProgress?: (size: number) => void;
  /** How often each function was found at work. */
  private readonly samples = new Map<CoreFunction | Span, number>();
  private readonly recursive: Set<UnionSymbol>;
  private readonly fewPositions?: number;
  private steps = 0;

  constructor(model: CoreModel, names: Names, options: UnfoldOptions, onProgress?: (size: number) => void) {
    this.model = model;
    this.names = names;
    this.largest = options.largestInteger;
    this.onProgress = onProgress;
    this.fewPositions = options.fewPositions;
    const { globals, types } = model.analysis;
    this.recursive = new Set(globals.unions.filter(({ name }) => isRecursive(types, name.text)));
    this.item = model.analysis.program.items[0];
    this.circuit = new Circuit(this.item, (size) => this.sample(size, MAX_NODES, 'expressions'));
    this.globals = new Globals(this, (symbol) => answerFor(symbol, options.answers));
  }

  evaluate(node: Core): Value {
    return evaluate(this, node);
  }

  call(callee: CoreFunction, args: Value[]): Value {
    return this.calls.call(callee, args);
  }

  global(symbol: VariableSymbol): Value {
    return this.globals.valueOf(symbol);
  }

  extentOf(domain: Domain): Extent {
    return this.domains.extentOf(domain);
  }

  fieldsOf(union: UnionSymbol): Extent[][] {
    return this.domains.fieldsOf(union);
  }

  layoutOf({ union, level, size }: Extent & { kind: 'term' }): TermLayout {
    return layoutFor(
      this.model.analysis.types,
      union.name.text,
      Math.min(level, union.maxLevel),
      size,
      this.fewPositions,
    );
  }

  enumParts(symbol: EnumSymbol): EnumPart[] {
    return this.domains.enumParts(symbol);
  }

  spelling(style: Style): Spelling {
    if (!this.spellings.has(style)) this.spellings.set(style, new Spelling(this, style));
    return this.spellings.get(style)!;
  }

  spell(type: Type, value: Value, style: Style): string | Node {
    return this.spelling(style).spell(type, value);
  }

  step(): void {
    if (++this.steps % 65_536 === 0) this.sample(this.steps, MAX_STEPS, 'steps');
  }

  warn(span: Span, problem: Problem): void {
    if (this.trying || this.warnings.length >= MOST_WARNINGS) return;
    const isSame = ({ code, span: other }: Diagnostic): boolean =>
      code === problem.code && other.file === span.file && other.start === span.start;
    if (!this.warnings.some(isSame)) this.warnings.push(place(span, problem));
  }

  /** The blame goes to the innermost recursive function at work, which is what multiplies the rest. */
  private sample(amount: number, limit: number, unit: string): void {
    const { recursive } = this.model.analysis.traits;
    const callees = this.calls.active.map(({ callee }) => callee!);
    const culprit = callees.findLast(({ symbol }) => recursive.has(symbol.item)) ?? callees.at(-1) ?? this.item;
    this.samples.set(culprit, (this.samples.get(culprit) ?? 0) + 1);
    this.onProgress?.(this.circuit.size);
    if (amount <= limit) return;
    const [[worst]] = [...this.samples].sort((a, b) => b[1] - a[1]);
    const name = 'symbol' in worst ? worst.symbol.name : undefined;
    throw new Refusal(
      name ?? (worst as Span),
      translation.tooLarge(name ? `\`${name.text}\`` : 'this item', limit, unit),
    );
  }
}
