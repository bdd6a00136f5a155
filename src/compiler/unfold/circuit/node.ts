/**
 * The circuit: scalar expressions over the solver's variables. Equal expressions are one node, every node has a value
 * in every assignment, and every integer has an interval.
 */
import type { Span } from '../../source.ts';
import type { Ranges } from './ranges.ts';

export type Bool = boolean | Node;
export type Int = number | Node;
export type Scalar = Bool | Int;

/** `other` is any value that only MiniZinc looks into. */
export type Sort = 'bool' | 'int' | 'float' | 'string' | 'ann' | 'other';

/** MiniZinc text: itself, a hole for the next argument, or a piece of the source. */
export type Piece = string | null | Span;

/** Variables that are made together, and what must hold if any of them is used. */
export interface Group {
  constraints: Bool[];
}

/** Top-level variables that can be declared as one array. */
export interface Column {
  stem: string;
  span: Span;
  /** True for ranks, which decide whether other variables mean anything. */
  decisive?: boolean;
}

export interface Variable {
  op: 'variable';
  /** Absent for a Boolean. */
  values?: Ranges;
  group: Group;
  column: Column;
  /** One that belongs to a top-level variable is `shown`; the others are as in the core. */
  role: 'shown' | 'chosen' | 'determined';
}

export interface Text {
  op: 'text';
  pieces: Piece[];
  /** It is never given a name, since it is one, or is a parameter. */
  inline?: boolean;
  /** It prints or aborts, so it must not be evaluated ahead of its place. */
  acts?: boolean;
  /** A predicate of MiniZinc's or the modeller's, which may be allowed only in a positive context. */
  predicate?: boolean;
  /** A variable of the model, under its own name. */
  declared?: boolean;
}

/** Linear in the arguments, of which a Boolean counts 0 or 1. A `sum` adds `constant`; the others compare with it. */
export interface Linear {
  op: 'sum' | 'at-most' | 'equals';
  factors: number[];
  constant: number;
}

/** A value for each combination of the arguments' intervals, the last changing fastest. */
export interface Table {
  op: 'table';
  intervals: [number, number][];
  values: number[];
}

export type Form =
  | Variable
  | Text
  | Linear
  | Table
  | { op: 'member'; values: Ranges }
  /** The intervals of its two values, where each is taken. */
  | { op: 'if'; arms?: [number, number][] }
  /** `element` takes a position from 1, then the values. `reached` is a disjunction that is still growing. */
  | { op: 'not' | 'and' | 'iff' | 'times' | 'div' | 'mod' | 'min' | 'max' | 'abs' | 'element' | 'list' | 'reached' };

/** A part of a term that is in use only where `literal` holds, and its parent is in use. */
export interface Region {
  literal: Node;
  parent?: Region;
  depth: number;
}

/** A slot of a pool, and the most slots that the term in it can take. */
export interface Room {
  id: number;
  capacity: number;
}

/** For each position, the slot that it stands for, if any. The sizes of one owner's pointers add up to less than its own. */
export interface Pointer {
  owner?: Room;
  targets: (Room | undefined)[];
}

/** The bounds of a value that a pointer chooses, for each size that what it points at may have at most. */
export interface Profile {
  pointer: Pointer;
  bounds: [low: number, high: number][];
}

export class Node {
  readonly circuit: Circuit;
  readonly id: number;
  readonly sort: Sort;
  readonly form: Form;
  readonly args: Scalar[];
  /** The source that was being unfolded when it was made. */
  readonly span: Span;
  low = -Infinity;
  high = Infinity;
  /** Outside this region the node has the value `idle`, since what a term does not use is blank. */
  region?: Region = undefined;
  idle: number | boolean = 0;
  /** The negation, once it is made. */
  opposite?: Node = undefined;

  constructor(circuit: Circuit, sort: Sort, form: Form, args: Scalar[]) {
    this.circuit = circuit;
    this.id = circuit.count();
    this.sort = sort;
    this.form = form;
    this.args = args;
    this.span = circuit.span;
    if (sort === 'bool') [this.low, this.high] = [0, 1];
  }
}

export class Circuit {
  size = 0;
  span: Span;
  readonly pointers = new Map<Node, Pointer>();
  readonly profiles = new Map<Node, Profile>();
  /** The same for the value of a slot, by their two ids. */
  readonly bySize = new Map<string, Profile['bounds'] | undefined>();
  private readonly known = new Map<string, Node>();
  private readonly onGrowth: (size: number) => void;

  /** `onGrowth` hears of every so many nodes, and may throw. */
  constructor(span: Span, onGrowth: (size: number) => void) {
    this.span = span;
    this.onGrowth = onGrowth;
  }

  count(): number {
    if (++this.size % 4096 === 0) this.onGrowth(this.size);
    return this.size;
  }

  /** `detail` tells apart forms of one `op`. `fold` gives the value on constant arguments. */
  make(sort: Sort, form: Form, args: Scalar[], detail = '', fold?: (values: number[]) => number | boolean): Node {
    let key = form.op + detail;
    for (const arg of args) key += typeof arg === 'object' ? `#${arg.id}` : ` ${arg}`;
    let node = this.known.get(key);
    if (!node) {
      this.known.set(key, (node = new Node(this, sort, form, args)));
      node.region = fold && commonRegion(args);
      if (node.region) node.idle = fold!(args.map((arg) => Number(isNode(arg) ? arg.idle : arg)));
    }
    return node;
  }
}

export const isNode = (value: unknown): value is Node => value instanceof Node;
export const lowOf = (value: Scalar): number => (isNode(value) ? value.low : Number(value));
export const highOf = (value: Scalar): number => (isNode(value) ? value.high : Number(value));
export const isBounded = (value: Scalar): boolean => lowOf(value) > -Infinity && highOf(value) < Infinity;

export const fitsWithin = (value: Scalar, largest: number): boolean =>
  isBounded(value) && Math.max(-lowOf(value), highOf(value)) <= largest;

/** At least one of them must be a node. */
export const circuitOf = (values: Scalar[]): Circuit => values.find(isNode)!.circuit;

/** Notes bounds that hold in every assignment. */
export function within(value: Int, low: number, high: number): Int {
  if (!isNode(value)) return value;
  if (low > value.low) value.low = low;
  if (high < value.high) value.high = high;
  return value.low === value.high ? value.low : value;
}

function commonRegion(args: Scalar[]): Region | undefined {
  let common: Region | undefined;
  for (const arg of args) {
    if (!isNode(arg)) continue;
    let other = arg.region;
    if (!other) return undefined;
    common ??= other;
    while (common !== other) {
      if (common.depth >= other.depth) common = common.parent;
      else other = other.parent;
      if (!common || !other) return undefined;
    }
  }
  return common;
}

/** A recursion tests a term close to where it uses it, so a few steps up are enough. */
const STEPS_UP = 6;

/** True when the node is known to have its `idle` value wherever the literal is false. */
export function isIdleUnless(value: Scalar, literal: Node): value is Node {
  let region = isNode(value) ? value.region : undefined;
  for (let step = 0; region && step < STEPS_UP; step++, region = region.parent) {
    if (region.literal === literal) return true;
  }
  return false;
}

/** A value for some of a circuit's nodes. It is quicker than a `Map`. */
export class NodeMap<T> {
  private values: (T | undefined)[] = [];

  get(node: Node): T | undefined {
    return node.id < this.values.length ? this.values[node.id] : undefined;
  }

  set(node: Node, value: T): void {
    const { values } = this;
    while (values.length <= node.id) values.push(undefined);
    values[node.id] = value;
  }
}

/** Visits each node that `enter` admits, after its arguments. It uses no stack, so any depth is safe. */
export function walk(root: Scalar, enter: (node: Node) => boolean, leave: (node: Node) => void): void {
  if (!isNode(root) || !enter(root)) return;
  const [nodes, places] = [[root], [0]];
  while (nodes.length > 0) {
    const node = nodes[nodes.length - 1];
    const place = places[places.length - 1]++;
    if (place === node.args.length) {
      nodes.pop();
      places.pop();
      leave(node);
      continue;
    }
    const arg = node.args[place];
    if (isNode(arg) && enter(arg)) {
      nodes.push(arg);
      places.push(0);
    }
  }
}
