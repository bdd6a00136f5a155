/**
 * Recursion over terms in pools. A call on a pointer is a choice among the calls on the slots, each of which is made
 * once for each list of arguments. Variable arguments that change on the way down would make one list for each path, so
 * they go into a `Table`.
 */
import type { CoreFunction } from '../../core/core.ts';
import { translation } from '../../diagnostics/translation.ts';
import { MAX_SLOTS } from '../../sizes.ts';
import { all, and, implies } from '../circuit/logic.ts';
import { type Bool, type Group, highOf, Node } from '../circuit/node.ts';
import { Refusal } from '../failures.ts';
import { is, type Term, type Value } from '../values/value.ts';
import { Variables } from '../values/variables.ts';
import type { Guess } from './arguments.ts';
import { attempt, type Frame, type Machine, type Outcome, take } from './machine.ts';
import { type Cycle, type Recursion, Recursions } from './recursions.ts';
import { spread } from './spread.ts';
import { type Body, type Entry, NoTable, Table } from './table.ts';

/** The most lists of arguments with which one function meets one slot. */
const MOST_VISITS = 1500;
const MOST_ROUNDS = 10;
/** A computed term up to this size has few enough paths to do without a table. */
const FEW_NODES = 6;

/** Whether it is a slot, or a choice among slots and terms without a pool. */
const isStored = (term: Term): boolean => (term.among ? term.among.terms.every(isStored) : !term.pooled || !!term.slot);

export class PooledCalls {
  private readonly machine: Machine;
  private readonly body: Body;
  private readonly recursions = new Recursions(() => this.machine.model.analysis);
  /** The frames that work for an entry of a table, and where their own calls matter to it. */
  private readonly within = new WeakMap<Frame, { entry: Entry; lead: Bool }>();
  private readonly reasons = new Map<Cycle, string>();
  private readonly visits = new Map<Term, Map<CoreFunction, number>>();
  private readonly copies = new Map<Term, Outcome>();

  constructor(machine: Machine, body: Body) {
    this.machine = machine;
    this.body = body;
  }

  /** The value of a call that a table's entry makes to its own cycle, on a pooled term. */
  inTable(callee: CoreFunction, args: Value[]): Value | undefined {
    const { machine } = this;
    const place = this.within.get(machine.frame);
    const recursion = place && this.recursions.of(callee.symbol);
    if (!place || recursion?.cycle !== place.entry.table.cycle) return undefined;
    const walked = pooledIn(recursion, args);
    if (walked.length === 0) return undefined;
    if (walked.length > 1) throw new NoTable(TWO_TERMS);
    const { entry } = place;
    const path = and(place.lead, all(machine.frame.path));
    if ((args[walked[0]] as Term).among) return entry.table.call(callee, recursion, args, walked[0], { entry, path });
    return take(
      machine,
      this.body(callee, args, (frame) => this.enter(frame, entry, path)),
    );
  }

  /** Inside a call's new frame: its value, unless that is for the body to give. */
  overChoices(callee: CoreFunction, args: Value[], entered: boolean): Value | undefined {
    const { machine } = this;
    if (machine.circuit.pointers.size === 0) return undefined;
    const recursion = this.recursions.of(callee.symbol);
    const walked = recursion ? pooledIn(recursion, args) : [];
    if (!recursion || walked.length === 0) return undefined;
    const term = args[walked[0]] as Term;
    const { cycle } = recursion;
    if (!entered && cycle.changes && !machine.solved && !this.reasons.has(cycle) && (term.among || term.slot)) {
      if (walked.length > 1) this.reasons.set(cycle, TWO_TERMS);
      const value = walked.length > 1 ? undefined : this.tabulated(callee, recursion, args, walked[0]);
      if (value !== undefined) return value;
    }
    const at = walked.find((place) => (args[place] as Term).among);
    if (at !== undefined)
      return spread(machine, (args[at] as Term).among!, (one) => machine.call(callee, args.with(at, one)));
    this.count(callee, cycle, term);
    return undefined;
  }

  private enter(frame: Frame, entry: Entry, lead: Bool = true): void {
    frame.madeVariables = true;
    this.within.set(frame, { entry, lead });
  }

  private count(callee: CoreFunction, cycle: Cycle, term: Term): void {
    if (!this.visits.has(term)) this.visits.set(term, new Map());
    const visits = this.visits.get(term)!;
    visits.set(callee, (visits.get(callee) ?? 0) + 1);
    if (visits.get(callee)! <= MOST_VISITS) return;
    const { name } = callee.symbol;
    const reason = this.machine.solved
      ? 'an output item hands it arguments that change on the way down'
      : (this.reasons.get(cycle) ?? 'its arguments take new values on each, and are parameters, terms, sets or floats');
    throw new Refusal(name, translation.notTabulated(name.text, reason));
  }

  private tabulated(callee: CoreFunction, recursion: Recursion, given: Value[], walked: number): Value | undefined {
    const { machine, body } = this;
    const { cycle } = recursion;
    const term = this.stored(given[walked] as Term, callee);
    if (!term) return undefined;
    machine.frame.madeVariables = true;
    const shared = { body, enter: this.enter.bind(this), guesses: new Map<string, Guess>(), callees: [] };
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const table = new Table(machine, cycle, callee.symbol.name, shared);
      try {
        const outcome = attempt(machine, () => table.call(callee, recursion, given.with(walked, term), walked));
        if (table.close(!!term.cells)) return take(machine, outcome ?? { defined: false });
      } catch (error) {
        if (!(error instanceof NoTable)) throw error;
        table.abandon();
        this.reasons.set(cycle, error.reason);
        return undefined;
      }
      table.abandon();
      for (const guess of shared.guesses.values()) guess.widen(round, table.lastSlot, machine.largest);
    }
    this.reasons.set(cycle, 'no bounds are found for the arguments that change');
    return undefined;
  }

  /** A computed term may hold one slot twice, so a table needs a copy of it in a pool of its own. */
  private stored(term: Term, { symbol }: CoreFunction): Term | undefined {
    const { machine } = this;
    if (isStored(term)) return term;
    const size = highOf(machine.terms.sizes.of(term));
    if (size <= FEW_NODES || size > MAX_SLOTS) return undefined;
    if (!this.copies.has(term)) {
      const reached = new Node(machine.circuit, 'bool', { op: 'reached' }, []);
      const group: Group = { constraints: [] };
      const maker = new Variables(machine, { span: symbol.name, role: 'determined', group });
      const value = maker.create({ kind: 'term', union: term.union, level: Infinity, size }, 'copy', reached) as Term;
      group.constraints.push(implies(reached, machine.terms.equal(value, term)));
      this.copies.set(term, { value, defined: true, reached });
    }
    const copy = take(machine, this.copies.get(term)!) as Term;
    return copy.pooled ? copy : undefined;
  }
}

const TWO_TERMS = 'it descends two terms at once, with variables that change on the way';

function pooledIn({ walked }: Recursion, args: Value[]): number[] {
  return walked.filter((at) => is(args[at], 'term') && (args[at] as Term).pooled);
}
