/** What a deepening run is asked, what it has found out, and how that is put in words. */
import type { TermBound } from '../compiler/bounds.ts';
import type { SolveResult } from './api.ts';

/** Tries each value of the integer parameter `name` in turn. */
export interface Deepening {
  name: string;
  from: number;
  to: number;
}

export type Interval = [first: number, last: number];

/** How a deepening run stands. Replaced, never changed in place. */
export interface Deepened extends Deepening {
  /** The value being tried, or the last that was. */
  value: number;
  /** The values that were proved to have no solution. */
  empty: Interval[];
  /** The values whose search ended with neither a solution nor a proof. */
  unsettled: Interval[];
  /** Set when a value was proved empty only for integers within this distance of zero. */
  limit?: number;
}

const LARGEST = 2 ** 31 - 1;

export function isRange(from: number, to: number): boolean {
  return Number.isInteger(from) && Number.isInteger(to) && -LARGEST <= from && from <= to && to <= LARGEST;
}

/** Reads `n=1..20`. The name may be quoted, as in MiniZinc. */
export function readDeepening(text: string): Deepening | undefined {
  const parts = /^\s*(?:'([^'\n]+)'|([^\s=']+))\s*=\s*(-?\d+)\s*\.\.\s*(-?\d+)\s*$/.exec(text);
  if (!parts) return undefined;
  const [from, to] = [Number(parts[3]), Number(parts[4])];
  return isRange(from, to) ? { name: parts[1] ?? parts[2], from, to } : undefined;
}

export function writeDeepening({ name, from, to }: Deepening): string {
  return `${/[\s=]/.test(name) ? `'${name}'` : name}=${from}..${to}`;
}

/** "n = 1..3, 5". */
export function valuesText(name: string, intervals: Interval[]): string {
  return `${name} = ${intervals.map(([first, last]) => (first === last ? first : `${first}..${last}`)).join(', ')}`;
}

/** A sentence on the values that were proved empty, and one on those left open. */
export function findings({ name, empty, unsettled, limit }: Deepened): string[] {
  const within = limit === undefined ? '' : `, with integers within ±${limit.toLocaleString('en')}`;
  return [
    ...(empty.length > 0 ? [`No solution for ${valuesText(name, empty)}${within}.`] : []),
    ...(unsettled.length > 0 ? [`Not settled for ${valuesText(name, unsettled)}.`] : []),
  ];
}

/** The comment lines that come before MiniZinc's status line. */
export function deepeningComments(deepened: Deepened, { status, count }: SolveResult): string {
  const at = `${deepened.name} = ${deepened.value}`;
  const lines = findings(deepened);
  if (count > 0) lines.push(`Solved with ${at}.`);
  if (status !== 'unsatisfiable' && status !== 'unknown' && status !== 'satisfied') {
    lines.push(`The status below holds for ${at} only.`);
  }
  return lines.map((line) => `% ${line}\n`).join('');
}

/** The bounds that stay as they are through a run. */
export function fixedBounds(bounds: TermBound[], deepened?: Deepening): TermBound[] {
  return bounds.filter(({ reads }) => !deepened || !reads?.includes(deepened.name));
}

const LIST = new Intl.ListFormat('en-GB');
const BOUNDS_SHOWN = 4;

/** "`t` up to level 3 and `u` up to size n = 5". */
export function boundsText(bounds: TermBound[]): string {
  const groups = new Map<string, Set<string>>();
  for (const { kind, variables, text, value, literal } of bounds) {
    const written = text.replace(/\s+/g, ' ');
    const bound = `${kind} ${literal || value === undefined ? written : `${written} = ${value}`}`;
    groups.set(bound, new Set([...(groups.get(bound) ?? []), ...variables]));
  }
  const parts = [...groups].map(
    ([bound, names]) => `${[...names].map((name) => `\`${name}\``).join(', ')} up to ${bound}`,
  );
  if (parts.length > BOUNDS_SHOWN) parts.splice(BOUNDS_SHOWN - 1, Infinity, 'the other terms up to their bounds');
  return LIST.format(parts);
}

/** How far beyond a bound to look next. Each level may double the cost, and a size only adds to it. */
export function stepBeyond(kind: TermBound['kind'], value = 0): number {
  return kind === 'level' ? 1 : Math.max(2, Math.ceil(value / 2));
}

/** Deepening stops at the first solution, so it can afford to look further. */
const LEVELS_AHEAD = 3;

/** For each parameter that is a bound, or that was deepened, the values to try after those that had no solution. */
export function largerRanges(bounds: TermBound[], deepened?: Deepening): Deepening[] {
  const ranges = new Map<string, Deepening>();
  const offer = (name: string, last: number, count: number): void => {
    const to = Math.min(last + count, ranges.get(name)?.to ?? Infinity);
    if (isRange(last + 1, to)) ranges.set(name, { name, from: last + 1, to });
  };
  if (deepened) offer(deepened.name, deepened.to, Math.max(LEVELS_AHEAD, deepened.to - deepened.from + 1));
  for (const { kind, parameter, value } of bounds) {
    if (parameter === undefined || value === undefined || (deepened && parameter !== deepened.name)) continue;
    offer(parameter, value, kind === 'level' ? LEVELS_AHEAD : Math.max(LEVELS_AHEAD, value));
  }
  return [...ranges.values()];
}
