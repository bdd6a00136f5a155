/**
 * A recursion over a pool whose variable arguments change on the way down. Each slot has one parent, so it gets at most
 * one call: its arguments are variables of its own, which the pointer that leads to it ties to those of that call.
 */
import type { CoreFunction } from '../../core/core.ts';
import type { Span } from '../../source.ts';
import type { Interval } from '../circuit/arithmetic.ts';
import { equals } from '../circuit/compare.ts';
import { all, and, conjunctsOf, implies, not, or, some } from '../circuit/logic.ts';
import { type Bool, type Group, isNode, type Scalar } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { is, isBool, type Term, type Value } from '../values/value.ts';
import { Variables } from '../values/variables.ts';
import { Guess, mapScalars, takenApart } from './arguments.ts';
import { type Frame, type Machine, type Outcome, take } from './machine.ts';
import { fittedValue } from './overflow.ts';
import type { Cycle, Recursion } from './recursions.ts';
import { spread } from './spread.ts';

/** The recursion is of no form that a table can hold. */
export class NoTable {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** A call on one part of an entry's slot. */
interface Site {
  key: string;
  /** Where it matters. */
  path: Bool;
  /** The slot's pointer, and then the constructor and field of each step below that. */
  route: [Term, ...[constructor: number, field: number][]];
  /** It is made wherever its pointer leads, which spares the solver the path. */
  always: boolean;
}

interface Link {
  from?: { entry: Entry; site: Site };
  chosen: Bool;
  scalars: Scalar[];
}

/** One function at one slot. */
export interface Entry {
  table: Table;
  term: Term;
  guess: Guess;
  bounds: Interval[];
  variables: Scalar[];
  links: Link[];
  sites: Site[];
  outcome?: Outcome;
}

/** Evaluates a function's body in a new frame, of which `enter` hears. */
export type Body = (callee: CoreFunction, args: Value[], enter: (frame: Frame) => void) => Outcome;

/** How far below a slot's own children a call is followed. */
const DEEPEST_ROUTE = 3;

function routeTo(wanted: Term, from: Term): Site['route'] | undefined {
  const pending: { term: Term; route?: Site['route'] }[] = [{ term: from }];
  for (const { term, route } of pending) {
    if (term === wanted && route) return route;
    if (route && route.length > DEEPEST_ROUTE) continue;
    for (const constructor of term.possible) {
      term.fields(constructor).forEach((field, at) => {
        if (!is(field, 'term') || !field.pooled) return;
        pending.push({ term: field, route: route ? [...route, [constructor, at]] : field.among && [field] });
      });
    }
  }
  return undefined;
}

function overlap([first, ...steps]: Site['route'], [second, ...others]: Site['route']): boolean {
  if (first !== second) return false;
  const fork = steps.findIndex((step, at) => at < others.length && String(step) !== String(others[at]));
  return fork < 0 || steps[fork][0] !== others[fork][0];
}

function exclude(a: Bool, b: Bool): boolean {
  if (!isNode(a) || !isNode(b)) return a === false || b === false;
  const facts = new Set<Bool>([a, ...conjunctsOf(a, 8)]);
  const denies = (fact: Bool): boolean => facts.has(not(fact));
  // One may deny a conjunction of which the other has every part.
  const contradicts = (known: Bool[], denials: Bool[]): boolean =>
    denials.some(
      (one) =>
        isNode(one) && one.form.op === 'not' && conjunctsOf(one.opposite!, 8).every((part) => known.includes(part)),
    );
  const others = [b, ...conjunctsOf(b, 8)];
  return others.some(denies) || contradicts([...facts], others) || contradicts(others, [...facts]);
}

/** One round: the bounds of the variables are guessed, and `close` tells whether they held. */
export class Table {
  readonly cycle: Cycle;
  private readonly machine: Machine;
  private readonly body: Body;
  private readonly guesses: Map<string, Guess>;
  private readonly entries = new Map<string, Entry>();
  private readonly group: Group = { constraints: [] };
  private readonly maker: Variables;
  private readonly enter: (frame: Frame, entry: Entry) => void;
  private readonly callees: CoreFunction[];

  constructor(
    machine: Machine,
    cycle: Cycle,
    span: Span,
    shared: { body: Body; enter: Table['enter']; guesses: Table['guesses']; callees: CoreFunction[] },
  ) {
    this.machine = machine;
    this.cycle = cycle;
    this.body = shared.body;
    this.enter = shared.enter;
    this.guesses = shared.guesses;
    this.callees = shared.callees;
    this.maker = new Variables(machine, { span, role: 'determined', group: this.group });
  }

  /** `walked` is the position of the pooled term. Without `from`, it is the call that starts the table. */
  call(
    callee: CoreFunction,
    recursion: Recursion,
    given: Value[],
    walked: number,
    from?: { entry: Entry; path: Bool },
  ): Value {
    const { machine } = this;
    if (!this.callees.includes(callee)) this.callees.push(callee);
    const args = given.map((arg, at) => (recursion.changing.has(at) ? fittedValue(machine, arg) : arg));
    const origin = from && { entry: from.entry, site: this.siteOf(callee, args, args[walked] as Term, from) };
    const { scalars, skeleton } = takenApart(args, recursion.changing);
    const kind = `${this.callees.indexOf(callee)} ${machine.keys.all(skeleton.with(walked, 0))}`;
    const visit = (term: Term, chosen: Bool): Value => {
      if (term.among) return spread(machine, term.among, (one, inner) => visit(one, and(chosen, inner)));
      if (!term.pooled) return machine.call(callee, args.with(walked, term));
      if (!term.slot) throw new NoTable('it goes on into a term that is built from parts of another');
      const key = `${kind} ${term.id}`;
      const entry = this.entries.get(key) ?? this.open(key, kind, term, scalars, callee.symbol.name.text);
      entry.links.push({ from: origin, chosen, scalars });
      let next = 0;
      const own = (): Value[] =>
        args.map((arg, at) =>
          at === walked ? term : recursion.changing.has(at) ? mapScalars(arg, () => entry.variables[next++]) : arg,
        );
      return take(machine, (entry.outcome ??= this.body(callee, own(), (frame) => this.enter(frame, entry))));
    };
    return visit(args[walked] as Term, true);
  }

  /** Ties the variables to the calls, if all lie within their bounds. `whole` says that the first call had a whole pool. */
  close(whole: boolean): boolean {
    const entries = [...this.entries.values()].sort((a, b) => a.term.slot! - b.term.slot!);
    const fits = entries.flatMap(({ guess, term, bounds, links }) =>
      links.map(({ scalars }) => guess.admits(term.slot!, bounds, scalars)),
    );
    if (fits.includes(false)) return false;
    for (const { sites } of entries) this.separate(sites);
    // Then a slot's parent is its only caller, and it does no harm if that one is not called itself.
    const isSimple =
      whole &&
      new Set(entries.map(({ term }) => term)).size === entries.length &&
      entries.every(({ sites }) => sites.every(({ always }) => always));
    const called = new Map<Entry, Bool>();
    for (const entry of entries) {
      const { links, variables, bounds } = entry;
      const conditions = links.map(({ from, chosen }) =>
        !from || isSimple ? chosen : all([called.get(from.entry)!, from.site.always || from.site.path, chosen]),
      );
      called.set(entry, some(conditions));
      variables.forEach((variable, at) => {
        const rest = Ranges.between(...bounds[at]).rest;
        this.group.constraints.push(
          or(called.get(entry)!, equals(variable, rest)),
          ...links.map(({ scalars }, link) => implies(conditions[link], equals(variable, scalars[at]))),
        );
      });
    }
    return true;
  }

  /** What its calls have assumed is never reached. */
  abandon(): void {
    for (const { outcome } of this.entries.values()) outcome?.reached?.args.splice(0);
  }

  get lastSlot(): number {
    return Math.max(0, ...[...this.entries.values()].map(({ term }) => term.slot!));
  }

  private siteOf(callee: CoreFunction, args: Value[], term: Term, { entry, path }: { entry: Entry; path: Bool }): Site {
    const key = `${this.callees.indexOf(callee)} ${this.machine.keys.all(args)}`;
    const same = entry.sites.find((site) => site.key === key);
    if (same) return Object.assign(same, { path: or(same.path, path) });
    const route = routeTo(term, entry.term);
    if (!route) throw new NoTable('variables choose the part on which it is called');
    entry.sites.push({ key, path, route, always: route.length === 1 });
    return entry.sites.at(-1)!;
  }

  private separate(sites: Site[]): void {
    sites.forEach((site, at) => {
      for (const other of sites.slice(0, at).filter(({ route }) => overlap(route, site.route))) {
        if (!exclude(site.path, other.path))
          throw new NoTable('it is called twice on one part, with different variables');
        site.always = other.always = false;
      }
    });
  }

  private open(key: string, kind: string, term: Term, scalars: Scalar[], name: string): Entry {
    if (!this.guesses.has(kind)) this.guesses.set(kind, new Guess());
    const guess = this.guesses.get(kind)!;
    const bounds = guess.boundsAt(term.slot!, scalars).map((own, at): Interval => (isBool(scalars[at]) ? [0, 1] : own));
    const variables = scalars.map((scalar, at) => {
      const extent = isBool(scalar)
        ? ({ kind: 'bool' } as const)
        : ({ kind: 'number', values: Ranges.between(...bounds[at]) } as const);
      return this.maker.create(extent, /^[A-Za-z]\w*$/.test(name) ? `${name}_given` : 'given') as Scalar;
    });
    const entry: Entry = { table: this, term, guess, bounds, variables, links: [], sites: [] };
    this.entries.set(key, entry);
    return entry;
  }
}
