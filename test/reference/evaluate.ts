/** The value of an expression under an assignment, with MiniZinc's relational semantics for partial operations. */
import { builtins, folds, isStandard, need, UNDEFINED, Unspecified } from './builtins.ts';
import { type Definition, type Expr, type Pattern, type Type, type Value, whole } from './model.ts';
import { contains, itemsOf, makeSet, makeTerm, range, same, show, valuesOf } from './values.ts';

/** By the id of the binding. */
export type Assignment = Record<number, Value>;

type Of<Kind> = Extract<Expr, { kind: Kind }>;

/** Where a local variable with an unbounded base is looked for. */
const INTEGERS = range(-40, 40);
/** Keeps every number well inside what the solvers can hold. */
const LARGEST = 10_000;
const DEEPEST_CALL = 40;
/** For one assignment. A recursion that tries every value of a local at each node could take hours. */
const MOST_STEPS = 2_000_000;

function matches(pattern: Pattern, value: Value, scope: Assignment): boolean {
  if (pattern.kind === 'value') return same(pattern.value, value);
  if (pattern.kind === 'range') return typeof value === 'number' && pattern.low <= value && value <= pattern.high;
  if (pattern.kind === 'either') return pattern.options.some((option) => matches(option, value, scope));
  if (pattern.kind === 'named') {
    scope[pattern.binding.id] = value;
    return matches(pattern.inner, value, scope);
  }
  if (pattern.kind === 'any') {
    if (pattern.binding) scope[pattern.binding.id] = value;
    return true;
  }
  if (typeof value !== 'object' || (value.kind === 'term' && value.name !== pattern.name)) return false;
  return pattern.parts.every((part, at) => matches(part, value.items[at], scope));
}

const fits = (type: Type, value: Value): boolean => contains(whole(type), value);

/** For the places of which the language does not say whether they take a standard value outside a base. */
function inside(type: Type, value: Value): Value {
  if (!fits(type, value)) throw new Unspecified(`${show(value)} is outside its type`);
  return value;
}

function gather(type: Type, items: Value[]): Value {
  if (type.kind === 'set') return makeSet(type.element, items);
  return type.kind === 'tuple' ? { kind: 'tuple', labels: type.labels, items } : { kind: 'array', first: 1, items };
}

export class Evaluator {
  private readonly definitions: Definition[];
  private readonly globals: Assignment;
  /** Gains `argument`, `result` or `case` where a value outside its base is met as one. */
  private readonly met?: Set<string>;
  private depth = 0;
  private steps = 0;

  constructor(definitions: Definition[], globals: Assignment, met?: Set<string>) {
    this.met = met;
    this.definitions = definitions;
    this.globals = globals;
  }

  /** A Boolean context. An extended Boolean holds only when it is `true`. */
  holds(expr: Expr, scope = this.globals): boolean {
    return this.attempt(() => this.compute(expr, scope)) === true;
  }

  /** Throws `UNDEFINED`, unless the expression is Boolean. */
  value(expr: Expr, scope = this.globals): Value {
    if (expr.type.kind === 'bool') return this.holds(expr, scope);
    const value = this.compute(expr, scope);
    if (typeof value === 'number' && Math.abs(value) > LARGEST) throw new Unspecified('a number is too large');
    return expr.type.kind === 'set' ? inside(expr.type, value) : value;
  }

  attempt<T>(work: () => T): T | undefined {
    const { depth } = this;
    try {
      return work();
    } catch (error) {
      if (error !== UNDEFINED) throw error;
      this.depth = depth;
      return undefined;
    }
  }

  private compute(expr: Expr, scope: Assignment): Value {
    if (++this.steps > MOST_STEPS) throw new Unspecified('it takes too long to evaluate');
    const values = (args: Expr[]): Value[] => args.map((arg) => this.value(arg, scope));
    switch (expr.kind) {
      case 'literal':
        return expr.value;
      case 'name':
        if (!(expr.binding.id in scope)) throw new Unspecified(`${expr.binding.name} is not declared`);
        return scope[expr.binding.id];
      case 'apply':
        return this.apply(expr, scope);
      case 'fold':
        return inside(expr.type, this.fold(expr, itemsOf(values(expr.args)[0])));
      case 'term': {
        const items = values(expr.args);
        need(expr.maker.fields.every((field, at) => contains(field, items[at])));
        return makeTerm(expr.maker.name, items);
      }
      case 'collection':
        return gather(expr.type, values(expr.args));
      case 'field':
        return itemsOf(values(expr.args)[0])[expr.position];
      case 'read': {
        const [term] = values(expr.args);
        need(typeof term === 'object' && term.kind === 'term' && term.name === expr.maker.name);
        return itemsOf(term)[expr.position];
      }
      case 'is':
        return matches(expr.pattern, values(expr.args)[0], scope);
      case 'if':
        return this.value(expr.args[this.holds(expr.args[0], scope) ? 1 : 2], scope);
      case 'let':
        return this.local(expr, scope);
      case 'case':
        return this.choose(expr, scope);
      case 'comprehension': {
        const items = itemsOf(this.value(expr.source, scope)).flatMap((item) => {
          scope[expr.binding.id] = item;
          return !expr.where || this.holds(expr.where, scope) ? [this.value(expr.body, scope)] : [];
        });
        return gather(expr.type, items);
      }
    }
  }

  private apply(expr: Of<'apply'>, scope: Assignment): Value {
    const { name, args, definition, parent } = expr;
    // In `sv(x) /\ …`, what `prdf` gives on the right does not matter when the left is false.
    if (name === '/\\' && definition === undefined && !parent && !this.holds(args[0], scope)) return false;
    if (name === 'default') return this.attempt(() => this.value(args[0], scope)) ?? this.value(args[1], scope);
    const values = args.map((arg) => this.value(arg, scope));
    if (parent && !values.every((value) => isStandard(parent, value))) throw new Unspecified('prdf of a constant');
    return definition === undefined ? builtins[name](values, expr) : this.call(definition, values);
  }

  private call(id: number, values: Value[]): Value {
    const definition = this.definitions.find((candidate) => candidate.id === id);
    if (!definition || ++this.depth > DEEPEST_CALL) throw new Unspecified('a call has no definition, or no end');
    const scope: Assignment = Object.create(this.globals);
    definition.parameters.forEach((parameter, at) => (scope[parameter.id] = values[at]));
    if (this.met && definition.parameters.some(({ type }, at) => !fits(type, values[at]))) this.met.add('argument');
    const { result, body } = definition;
    const value = result.kind === 'bool' ? this.holds(body, scope) : this.value(body, scope);
    this.depth--;
    return fits(result, value) ? value : this.outside('result');
  }

  private fold({ name, definition }: Of<'fold'>, items: Value[]): Value {
    const { operator, empty } = folds[name];
    if (items.length === 0) return empty;
    return items.reduce((a, b) =>
      definition === undefined ? builtins[operator]([a, b], undefined!) : this.call(definition, [a, b]),
    );
  }

  /** Holds if it does for some value of the free locals. Those that are determined must have just one. */
  private local({ items, body, locals }: Of<'let'>, scope: Assignment): Value {
    /** For each way to satisfy the items, the body's value if it has one. */
    const outcomes = (at: number): (Value | undefined)[] => {
      const item = items[at];
      if (!item) return [this.attempt(() => this.value(body, scope))];
      if ('constraint' in item) return this.holds(item.constraint, scope) ? outcomes(at + 1) : [];
      const candidates = item.value ? [this.value(item.value, scope)] : valuesOf(item.domain, INTEGERS);
      return candidates.flatMap((value) => {
        scope[item.binding.id] = item.inferred ? inside(item.binding.type, value) : value;
        return contains(item.domain, value) ? (this.attempt(() => outcomes(at + 1)) ?? []) : [];
      });
    };
    const found = outcomes(0);
    if (locals === 'determined' && found.length !== 1) throw new Unspecified('a local does not have one value');
    if (found.includes(true)) return true;
    need(found[0] !== undefined);
    return found[0]!;
  }

  private choose({ type, subject, arrow, branches }: Of<'case'>, scope: Assignment): Value {
    const value = this.value(subject, scope);
    const matching = branches.filter(
      ({ pattern, guard }) => matches(pattern, value, scope) && (!guard || this.holds(guard, scope)),
    );
    if (arrow === '-->' && type.kind === 'bool') {
      const specific = matching.filter(({ pattern }) => pattern.kind !== 'any');
      return (specific.length > 0 ? specific : matching).every(({ body }) => this.holds(body, scope));
    }
    if (matching.length > 0) return this.value(matching[0].body, scope);
    if (fits(subject.type, value)) throw new Unspecified('a pattern is missing');
    return this.outside('case');
  }

  private outside(where: string): never {
    this.met?.add(where);
    throw UNDEFINED;
  }
}
