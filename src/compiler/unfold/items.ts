/** Unfolds the items that use an extension: into constraints, and into text with holes for their values. */
import { hasAnnotation } from '../check/facts.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { FLOAT, isBoolean, isRich, isVariable, type Type } from '../check/types.ts';
import type { Binding, Core } from '../core/core.ts';
import { translation } from '../diagnostics/translation.ts';
import { type Code, copy, later } from '../emit/code.ts';
import { lexicographicSolve } from '../emit/lexicographic.ts';
import { replaced, splice } from '../emit/splice.ts';
import { OBJECTIVE_BOUND } from '../encoding.ts';
import type { Span } from '../source.ts';
import type { Expr, Item, Node as Syntax, Solve } from '../syntax/index.ts';
import { narrowed } from './circuit/arithmetic.ts';
import { between, equals } from './circuit/compare.ts';
import { implies } from './circuit/logic.ts';
import { type Bool, highOf, type Int, isBounded, lowOf, type Node } from './circuit/node.ts';
import { Ranges } from './circuit/ranges.ts';
import { type Part, text } from './circuit/text.ts';
import { forEach } from './evaluate/loops.ts';
import { attempt, need } from './evaluate/machine.ts';
import { fittedValue } from './evaluate/overflow.ts';
import type { Unfolder } from './evaluate/unfolder.ts';
import { written } from './evaluate/written.ts';
import { CannotUnfold } from './failures.ts';
import { isStandard, keyOfPair } from './values/extended.ts';
import { asFloat, floatChoice, floatMember } from './values/floats.ts';
import {
  asBool,
  type Extended,
  type Float,
  isExtended,
  isFixed,
  type Paired,
  Real,
  type Value,
} from './values/value.ts';
import type { Posted } from './write/simplify.ts';

/** Gives the code for a node, once the whole circuit is printed. */
export type Hole = (node: Node, solved: boolean) => Code;

export class Items {
  readonly constraints: Posted[] = [];
  /** An objective that is no number. */
  objective?: Value;
  /** Its key, where that has the language's bounds and none of its own. */
  wideKey?: Int;
  freeSearch?: string;
  private readonly machine: Unfolder;
  private readonly hole: Hole;
  private readonly loops: Binding[] = [];

  constructor(machine: Unfolder, hole: Hole) {
    this.machine = machine;
    this.hole = hole;
  }

  /** The code for some text, in the part of the model that is being unfolded. */
  code(part: Part): Code {
    return this.hole(text(this.machine.circuit, 'other', [part]), this.machine.solved);
  }

  rewrite(item: Item, search: () => string | undefined): Code | 'copy' | 'drop' {
    const { machine } = this;
    const { facts, traits } = machine.model.analysis;
    machine.item = machine.circuit.span = item;
    machine.solved = false;
    if (item.kind === 'solve') return this.solve(item, search);
    if (!traits.translated.has(item)) return 'copy';
    const symbol = 'name' in item ? facts.symbols.get(item.name) : undefined;
    if (symbol?.kind === 'variable') return this.variable(item, symbol);
    if (item.kind === 'constraint') this.post(machine.model.conditionOf(item));
    else if (item.kind === 'output') {
      machine.solved = true;
      return splice(item, (child) =>
        child === item.section && item.section.kind === 'call' ? copy(child) : this.part(child),
      );
    } else if (symbol?.kind === 'enum' || (symbol?.kind === 'alias' && !isRich(symbol.domain!.type)))
      return this.spliced(item);
    return 'drop';
  }

  private spliced(node: Syntax): Code {
    return splice(node, (child) => this.part(child));
  }

  /** A part of an item that stays. What is plain in it is copied. */
  private part(node: Syntax): Code {
    const { model, names } = this.machine;
    const member = node.kind === 'identifier' ? model.analysis.facts.symbols.get(node) : undefined;
    if (member?.kind === 'member') return names.of(member);
    if (!model.analysis.facts.types.has(node as Expr)) return this.spliced(node);
    const core = model.valueOf(node as Expr);
    return core.plain ? copy(node) : this.value(core, core.type, (value) => value);
  }

  /** Where it is undefined, a model has no solution, and an output item no text. */
  private value(core: Core, type: Type, change: (value: Value) => Value): Code {
    const { machine } = this;
    const outcome = attempt(machine, () => fittedValue(machine, change(machine.evaluate(core))));
    if (!outcome && (machine.solved || !isVariable(type))) throw new CannotUnfold('a value is undefined', true);
    if (!machine.solved) this.constraints.push({ condition: outcome?.defined ?? false, span: core.span });
    const part = outcome ? written(machine, outcome.value, type) : '0';
    const unsure = machine.solved && outcome!.defined !== true;
    return this.code(unsure ? ['assert(', outcome!.defined, ', "This expression has no value.", ', part, ')'] : part);
  }

  private variable(item: Item, symbol: VariableSymbol): Code | 'drop' {
    const { machine } = this;
    const { type, value, declaration } = symbol;
    if (isRich(type) || (value && !machine.model.definitionOf(symbol)!.plain)) machine.global(symbol);
    if (isRich(type)) return 'drop';
    machine.solved = hasAnnotation(declaration!, 'output_only');
    return splice(item, (child) => {
      if (child !== value) return this.part(child);
      if (machine.model.definitionOf(symbol)!.plain) return copy(child);
      return this.code(written(machine, machine.globals.definitionOf(symbol), type));
    });
  }

  /** Conjunctions and loops are taken apart, so that each constraint has its own place in the source. */
  private post(node: Core): void {
    const { machine, loops } = this;
    const [only] = node.kind === 'primitive' ? node.args : [];
    if (node.kind === 'primitive' && node.name === '/\\' && node.args.every(({ type }) => isBoolean(type))) {
      const before = this.constraints.length;
      this.post(only);
      if (this.constraints[before]?.condition !== false) this.post(node.args[1]);
      return;
    }
    const loop =
      node.kind === 'primitive' && node.name === 'forall' && only.kind === 'comprehension' && !node.plain
        ? only
        : undefined;
    if (!loop || loop.filtered || !isBoolean(loop.body.type))
      return this.require(asBool(machine.evaluate(node)), node.span);
    const depth = loops.length;
    loops.push(...loop.loops.flatMap(({ bindings }) => bindings));
    const outcome = attempt(machine, () =>
      forEach(machine, loop.loops, (present) =>
        present === true
          ? this.post(loop.body)
          : this.require(implies(present, asBool(machine.evaluate(loop.body))), loop.body.span),
      ),
    );
    loops.length = depth;
    this.require(outcome?.defined ?? false, node.span);
  }

  private require(condition: Bool, span: Span): void {
    const { machine, loops } = this;
    if (condition !== true) this.constraints.push({ condition, span });
    if (condition !== false || loops.length === 0) return;
    const values = loops.flatMap((binding) => {
      const value = machine.frame.locals.get(binding)!;
      const spelt =
        binding.kind === 'variable' &&
        binding.name.text !== '_' &&
        isFixed(value) &&
        machine.spell(binding.type, value, 'show');
      return typeof spelt === 'string' && binding.kind === 'variable' ? [`${binding.name.text} = ${spelt}`] : [];
    });
    if (values.length > 0) machine.warn(span, translation.neverHolds(values.join(', ')));
  }

  /** A number that rises with the value. A standard part that has no bounds is given the language's. */
  private keyOf(value: Extended): Int | Float {
    if (value.kind === 'keyed') return value.key;
    const { machine } = this;
    const { values } = value.base;
    const limit = (bound: number, sign: number): number => (Number.isFinite(bound) ? bound : sign * OBJECTIVE_BOUND);
    if (values.real) return this.floatKeyOf(value, limit(values.low, -1), limit(values.high, 1));
    const standard = value.value as Int;
    const [low, high] = [limit(lowOf(standard), -1), limit(highOf(standard), 1)];
    const inside = between(standard, low, high);
    need(machine, implies(isStandard(value), inside));
    const { key } = keyOfPair({ ...value, value: narrowed(inside, standard, low, high) }, low, high);
    if (!isBounded(standard)) this.wideKey = key;
    return key;
  }

  private floatKeyOf(value: Paired, low: number, high: number): Float {
    need(this.machine, implies(isStandard(value), floatMember(value.value as Float, Ranges.between(low, high, true))));
    let key = asFloat(value.value);
    for (let rank = lowOf(value.rank); rank <= highOf(value.rank); rank++) {
      if (rank !== 0) key = floatChoice(equals(value.rank, rank), new Real((rank < 0 ? low : high) + rank), key);
    }
    return key;
  }

  private solve(item: Solve, search: () => string | undefined): Code {
    const { machine } = this;
    const parts = item.annotations.map((one): [Span, Code] => [one, this.part(one)]);
    const objective = machine.model.objectiveOf(item);
    const ordered = machine.model.keysOf(item);
    if (ordered) {
      const keys = this.value(objective!, ordered.keys.type, (value) => {
        machine.frame.locals.set(ordered.value, (this.objective = value));
        return machine.evaluate(ordered.keys);
      });
      const annotations =
        parts.length > 0 ? parts.map(([, one]) => one) : [later(() => search() ?? 'empty_annotation')];
      const { code, freeSearch } = lexicographicSolve(machine.names, item, keys, annotations);
      this.freeSearch = freeSearch;
      return code;
    }
    const end = item.annotations.at(-1)?.end ?? item.start + 'solve'.length;
    parts.push([{ file: item.file, start: end, end }, later(() => (search() ? ` :: ${search()}` : ''))]);
    if (!objective || objective.plain) return replaced(item, parts);
    const { type } = objective;
    const real = type.kind === 'extended' && type.symbol.base.type.kind === 'float';
    const number: Type =
      type.kind === 'extended' ? { ...FLOAT, kind: real ? 'float' : 'int', variable: true, optional: false } : type;
    const key = this.value(objective, number, (value) =>
      isExtended(value) ? this.keyOf((this.objective = value)) : value,
    );
    return replaced(item, [...parts, [item.objective!, key]]);
  }
}
