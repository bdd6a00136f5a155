/**
 * The range of a number, of a set's members or of an array's elements, as far as declarations and data show it.
 * An end may count from a parameter whose value is not known, so that `0..n` is still seen to overhang `1..n`.
 */
import { declaredDomain, type IntegerSet, integerSet, integerValue } from '../check/constants.ts';
import type { Domain } from '../check/symbols.ts';
import type { Expr } from '../syntax/index.ts';
import { isNarrowed, knownOf } from './conditions.ts';
import {
  bare,
  bindingOf,
  branchesOf,
  builtIn,
  definitionOf,
  enter,
  keyOf,
  type Placed,
  type Scene,
  typeOf,
  variableOf,
  varies,
  withGenerator,
} from './scene.ts';

/** `offset` more than the parameter that `origin` stands for. Without an origin, it is that number. */
export interface End {
  origin?: string;
  offset: number;
}

/** An end that is absent is not known. */
export interface Range {
  low?: End;
  high?: End;
  /** Exactly which integers it has, where that is known. */
  members?: IntegerSet;
  excludesZero?: boolean;
}

const exactly = (end: End): Range => ({ low: end, high: end });
const between = (low: number, high: number): Range => ({ low: { offset: low }, high: { offset: high } });
const numberOf = (end?: End): number => (end && !end.origin ? end.offset : NaN);
const shifted = (end: End | undefined, by: number): End | undefined =>
  end && !Number.isNaN(end.offset + by) ? { ...end, offset: end.offset + by } : undefined;

/** How far `a` lies above `b`. It is NaN, and so fails every comparison, when that is not known. */
export function gap(a: End | undefined, b: End | undefined): number {
  if (!a || !b) return NaN;
  return a.origin === b.origin || !Number.isFinite(a.offset - b.offset) ? a.offset - b.offset : NaN;
}

const has = (set: IntegerSet, value: number): boolean => set.some(([low, high]) => low <= value && value <= high);

/** True only where some value of `inner` is seen to lie outside `outer`. */
export function overhangs(inner: Range, outer: Range): boolean {
  if (gap(inner.low, outer.low) < 0 || gap(inner.high, outer.high) > 0) return true;
  const { members } = outer;
  const spans = inner.members ?? [inner.low, inner.high].map((end) => [numberOf(end), numberOf(end)]);
  return !!members && spans.some(([low, high]) => low <= high && !members.some(([a, b]) => a <= low && high <= b));
}

export function liesApart(a: Range, b: Range): boolean {
  return gap(a.low, b.high) > 0 || gap(b.low, a.high) > 0;
}

export function mayBeZero({ low, high, members, excludesZero }: Range): boolean {
  if (excludesZero || (members && !has(members, 0))) return false;
  return numberOf(low) === 0 || numberOf(high) === 0 || (numberOf(low) < 0 && !!high && !(numberOf(high) < 0));
}

function hull(ranges: Range[]): Range {
  const extreme = (ends: (End | undefined)[], sign: number): End | undefined =>
    ends.reduce((a, b) => (gap(a, b) * sign >= 0 || a === b ? a : gap(a, b) * sign < 0 ? b : undefined), ends[0]);
  const [lows, highs] = [ranges.map(({ low }) => low), ranges.map(({ high }) => high)];
  const isExact = ranges.every(({ members }) => members);
  const members = isExact ? ranges.flatMap((range) => range.members!) : undefined;
  return { low: extreme(lows, -1), high: extreme(highs, 1), members };
}

/** Where two ends cannot be compared, the limit is taken, since it was written for a reason. */
function confined(range: Range, limit: Range): Range {
  const low = !limit.low || gap(range.low, limit.low) >= 0 ? range.low : limit.low;
  const high = !limit.high || gap(range.high, limit.high) <= 0 ? range.high : limit.high;
  return low === range.low && high === range.high ? range : { low, high, excludesZero: range.excludesZero };
}

function sum(a?: End, b?: End): End | undefined {
  return b?.origin ? shifted(b, numberOf(a)) : shifted(a, numberOf(b));
}

function difference(a?: End, b?: End): End | undefined {
  return b?.origin ? shifted({ offset: 0 }, gap(a, b)) : shifted(a, -numberOf(b));
}

function arithmetic(name: string, [a, b]: Range[], isInteger: boolean): Range {
  if (name === '+') return b ? { low: sum(a.low, b.low), high: sum(a.high, b.high) } : a;
  if (name === '-' && !b) return arithmetic(name, [between(0, 0), a], isInteger);
  if (name === '-') return { low: difference(a.low, b.high), high: difference(a.high, b.low) };
  const [low, high, from, to] = [a.low, a.high, b?.low, b?.high].map(numberOf);
  const spanning = (...values: number[]): Range =>
    values.some(Number.isNaN) ? {} : between(Math.min(...values), Math.max(...values));
  if (name === '*') return spanning(low * from, low * to, high * from, high * to);
  if (name === 'abs') return spanning(Math.max(0, low, -high), Math.max(high, -low));
  if (name === 'min' || name === 'max') return spanning(Math[name](low, from), Math[name](high, to));
  if (!isInteger || !(low >= 0 && from >= 0 && to > 0)) return {};
  if (name === 'div') return spanning(Math.floor(low / to), Math.floor(high / Math.max(1, from)));
  return high - low >= from - 1 ? spanning(0, Math.min(high, to - 1)) : {};
}

const ARITHMETIC = new Set(['+', '-', '*', 'div', 'mod', 'abs', 'min', 'max']);
const RESHAPING = /^(array\dd|arrayXd|set2array|enum2int|int2float|reverse|deopt)$/;

/** One question. Its steps are counted, since definitions may be circular or much shared. */
export class Ranges {
  private steps = 2000;

  /** With `settling`, MiniZinc's own view is wanted: it knows nothing of guards, and may know of any constraint. */
  private readonly settling: boolean;

  constructor({ settling = false } = {}) {
    this.settling = settling;
  }

  of(scene: Scene, given: Expr): Range {
    const expr = bare(given);
    if (this.steps-- < 0) return {};
    if (this.settling) return isNarrowed(scene, expr) ? {} : this.unguarded(scene, expr);
    let range = this.unguarded(scene, expr);
    if (expr.kind === 'literal' || !['int', 'float', 'enum'].includes(typeOf(scene, expr).kind)) return range;
    const step = typeOf(scene, expr).kind === 'float' ? Number.MIN_VALUE : 1;
    for (const { operator, other } of knownOf(scene, expr)) {
      const { low, high } = this.of({ ...other[1], guards: undefined }, other[0]);
      if (operator === '!=') {
        if (gap(low, high) !== 0) continue;
        if (gap(range.low, low) === 0) range = confined(range, { low: shifted(low, step) });
        if (gap(range.high, high) === 0) range = confined(range, { high: shifted(high, -step) });
        if (numberOf(low) === 0) range = { ...range, excludesZero: true };
      } else {
        const limits = {
          low: shifted(low, operator === '>' ? step : 0),
          high: shifted(high, operator === '<' ? -step : 0),
        };
        if (!operator.startsWith('<'))
          range = limits.low ? confined(range, { low: limits.low }) : { ...range, low: undefined };
        if (!operator.startsWith('>'))
          range = limits.high ? confined(range, { high: limits.high }) : { ...range, high: undefined };
      }
    }
    return range;
  }

  /** What the declaration allows. Nothing is known if it names no set. */
  allowedBy(scene: Scene, domain: Domain | undefined): Range | undefined {
    if (domain?.kind === 'array' || domain?.kind === 'set') return this.allowedBy(scene, domain.element);
    return domain?.kind === 'scalar' && domain.within ? this.of(scene, domain.within) : undefined;
  }

  indexSet(scene: Scene, given: Expr, dimension: number): Range {
    const expr = bare(given);
    if (this.steps-- < 0) return {};
    const domain = declaredDomain(scene.analysis.facts, expr);
    const declared = domain?.kind === 'array' ? this.allowedBy(scene, domain.indices[dimension]) : undefined;
    if (declared && declared.high?.offset !== Infinity) return declared;
    const inner = definitionOf(scene, expr) ?? enter(scene, expr)?.body;
    if (inner) return this.indexSet(inner[1], inner[0], dimension);
    if (expr.kind === 'let') return this.indexSet(scene, expr.body, dimension);
    if (expr.kind === 'field') return this.indexSet(scene, expr.target, dimension);
    if (expr.kind === 'array' && expr.indices.length === 0) {
      return expr.dimensions === 1 ? between(1, expr.elements.length) : { low: { offset: 1 } };
    }
    if (expr.kind === 'comprehension' && !expr.index) return { low: { offset: 1 }, high: this.lengthOf(scene, expr) };
    const { name = '', operands = [] } = builtIn(scene, expr) ?? {};
    if (/^array\dd$/.test(name) && operands.length > dimension + 1) return this.of(scene, operands[dimension]);
    if (name === '++' || name === 'array1d') return { low: { offset: 1 } };
    const origin = `${dimension}:${keyOf(scene, expr)}`;
    return { low: { origin: `first ${origin}`, offset: 0 }, high: { origin: `last ${origin}`, offset: 0 } };
  }

  private lengthOf(scene: Scene, { generators }: Extract<Expr, { kind: 'comprehension' }>): End | undefined {
    const [{ names, source, where, assignment }] = generators;
    if (generators.length > 1 || names.length > 1 || where || assignment) return undefined;
    const isArray = typeOf(scene, source).kind === 'array';
    const { low, high } = isArray ? this.indexSet(scene, source, 0) : this.of(scene, source);
    const type = typeOf(scene, source);
    const isRow = type.kind === 'array' ? type.indices.length === 1 : bare(source).kind === 'range';
    return isRow ? shifted(difference(high, low), 1) : undefined;
  }

  private unguarded(scene: Scene, expr: Expr): Range {
    const { facts } = scene.analysis;
    const type = typeOf(scene, expr);
    const value = expr.kind === 'literal' ? expr.value : integerValue(facts, expr);
    if (typeof value === 'number') {
      return { ...exactly({ offset: value }), members: type.kind === 'int' ? [[value, value]] : undefined };
    }
    const members = type.kind === 'set' ? integerSet(facts, expr) : undefined;
    if (members?.length) return { ...between(members[0][0], members.at(-1)![1]), members };
    if (type.kind === 'bool') return between(0, 1);
    const range = this.byForm(scene, expr);
    if (range.low || range.high || varies(scene, expr) || this.steps < 0) return range;
    // It is a parameter of which nothing is known, but it has the same value wherever it is named.
    const origin = keyOf(scene, expr);
    if (type.kind === 'int') return exactly({ origin, offset: 0 });
    if (type.kind !== 'set') return range;
    return { low: { origin: `min ${origin}`, offset: 0 }, high: { origin: `max ${origin}`, offset: 0 } };
  }

  private ofAll(parts: Placed[]): Range {
    return parts.length > this.steps ? {} : hull(parts.map(([expr, scene]) => this.of(scene, expr)));
  }

  private byForm(scene: Scene, expr: Expr): Range {
    switch (expr.kind) {
      case 'identifier':
        return this.ofName(scene, expr);
      case 'range': {
        const [low, high] = [expr.low && this.of(scene, expr.low).low, expr.high && this.of(scene, expr.high).high];
        const [opens, closes] = [expr.operator.startsWith('<'), expr.operator.endsWith('<')];
        return { low: shifted(low, Number(opens)), high: shifted(high, -Number(closes)) };
      }
      case 'array':
      case 'set':
        return this.ofAll(expr.elements.map((element) => [element, scene]));
      case 'comprehension':
        return this.of(expr.generators.reduce(withGenerator, scene), expr.body);
      case 'if':
        return expr.otherwise ? this.ofAll(branchesOf(scene, expr)) : {};
      case 'let':
        return this.of(scene, expr.body);
      case 'index':
        return this.ofElement(scene, expr);
      case 'field':
        return (varies(scene, expr) && this.allowedBy(scene, declaredDomain(scene.analysis.facts, expr))) || {};
      default:
        return this.ofApplication(scene, expr);
    }
  }

  private ofName(scene: Scene, expr: Expr): Range {
    const symbol = variableOf(scene, expr);
    if (!symbol) return {};
    const binding = bindingOf(scene, symbol);
    if (binding?.isElement) return this.of(binding.scene, binding.expr);
    const definition = definitionOf(scene, expr);
    const defined = definition && this.of(definition[1], definition[0]);
    // What a parameter's declaration allows says nothing of which value it has.
    if (!varies(scene, expr)) return defined ?? {};
    const allowed = this.allowedBy(scene, symbol.domain);
    if (defined) return allowed ? confined(defined, allowed) : defined;
    const leaf = symbol.type.kind === 'array' ? symbol.type.element : symbol.type;
    const isFree = symbol.role === 'global' && (leaf.kind === 'int' || leaf.kind === 'float');
    return allowed ?? (isFree ? between(-Infinity, Infinity) : {});
  }

  private ofElement(scene: Scene, { target, indices }: Extract<Expr, { kind: 'index' }>): Range {
    const [written, where] = definitionOf(scene, bare(target)) ?? [target, scene];
    const array = bare(written);
    const first = array.kind === 'array' && indices.length === 1 ? numberOf(this.indexSet(scene, target, 0).low) : NaN;
    const { low, high } = Number.isNaN(first) ? ({} as Range) : this.of(scene, indices[0]);
    const [from, to] = [numberOf(low) - first, numberOf(high) - first];
    if (array.kind !== 'array' || !(from <= to && to >= 0)) return this.of(scene, target);
    return this.ofAll(array.elements.slice(Math.max(0, from), to + 1).map((element) => [element, where]));
  }

  private ofApplication(scene: Scene, expr: Expr): Range {
    const entry = enter(scene, expr);
    if (entry) {
      const range = entry.body ? this.of(entry.body[1], entry.body[0]) : {};
      return confined(range, (varies(scene, expr) && this.allowedBy(scene, entry.callee.resultDomain)) || {});
    }
    const { name = '', operands = [] } = builtIn(scene, expr) ?? {};
    const [first] = operands;
    if (!first) return {};
    if (name === 'bool2int') return between(0, 1);
    if (RESHAPING.test(name)) return this.of(scene, operands.at(-1)!);
    const dimension = /^index_set(?:_(\d)of\d)?$/.exec(name);
    if (dimension) return this.indexSet(scene, first, Number(dimension[1] ?? 1) - 1);
    if (operands.length === 1 && typeOf(scene, first).kind === 'array' && varies(scene, first)) {
      const { low, high } = this.of(scene, first);
      if (name === 'min' || name === 'max') return { low, high };
      return (name === 'sum' || name === 'count') && numberOf(low) === 0 ? { low } : {};
    }
    if (!ARITHMETIC.has(name)) return {};
    const ranges = operands.map((operand) => this.of(scene, operand));
    return arithmetic(name, ranges, typeOf(scene, expr).kind === 'int');
  }
}
