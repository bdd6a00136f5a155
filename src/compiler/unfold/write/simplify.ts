/** Makes a circuit's constraints ready to print: what they settle is put in, and the rest is cut into small ones. */
import type { Span } from '../../source.ts';
import { member } from '../circuit/compare.ts';
import { and, isNegation, not, some } from '../circuit/logic.ts';
import { type Bool, type Group, isNode, type Node, NodeMap, type Region, type Scalar, walk } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { Rebuilder } from '../circuit/rebuild.ts';
import { isTable, lookUp, rowsOf } from '../circuit/tables.ts';

export interface Posted {
  condition: Bool;
  span: Span;
}

/** MiniZinc finds whatever more rounds would. */
const MOST_ROUNDS = 4;
/** The most conditions that are repeated in each clause when a disjunction is multiplied out. */
const MOST_PREMISES = 3;

/** Adds the constraints of every group of variables that is in use. */
function withGroups(posted: Posted[], roots: Scalar[]): { all: Posted[]; forms: Set<string>; variables: Node[] } {
  const found = [...posted];
  const [seen, groups, variables] = [new NodeMap<true>(), new Set<Group>(), [] as Node[]];
  const forms = new Set<string>();
  const enter = (node: Node): boolean => !seen.get(node);
  const leave = (node: Node): void => {
    const { form } = node;
    seen.set(node, true);
    forms.add(form.op);
    if (form.op !== 'variable') return;
    variables.push(node);
    if (groups.has(form.group)) return;
    groups.add(form.group);
    for (const condition of form.group.constraints) found.push({ condition, span: form.column.span });
  };
  const visit = (root: Scalar): void => walk(root, enter, leave);
  roots.forEach(visit);
  for (const { condition } of found) visit(condition);
  return { all: found, forms, variables };
}

/** `withFlags` adds those of a term's flags without which a conjunct would be false. */
function conjunctsOf(posted: Posted[], withFlags = false): Posted[] {
  const seen = new Set<Bool>([true]);
  const found: Posted[] = [];
  for (const { condition, span } of posted) {
    for (const pending = [condition]; pending.length > 0;) {
      const next = pending.pop()!;
      if (seen.has(next)) continue;
      seen.add(next);
      if (withFlags && isNode(next) && !next.idle) {
        const { region } = next;
        const flag = (region?.literal === next ? region.parent : region)?.literal;
        if (flag) pending.push(flag);
      }
      if (!isNode(next) || next.form.op !== 'and') found.push({ condition: next, span });
      else for (let at = next.args.length - 1; at >= 0; at--) pending.push(next.args[at] as Bool);
    }
  }
  return found;
}

/** The variable that a constraint gives a value, and that value. */
function assignmentIn(condition: Node): [Node, Scalar] | undefined {
  const negated = isNegation(condition);
  const atom = negated ? condition.opposite! : condition;
  if (atom.form.op === 'variable') return [atom, !negated];
  const { form, args } = atom;
  const [variable] = args as Node[];
  if ((form.op !== 'equals' && form.op !== 'at-most') || args.length !== 1 || variable.form.op !== 'variable')
    return undefined;
  const stated = Ranges.between(form.op === 'equals' ? form.constant : -Infinity, form.constant);
  const values = negated ? variable.form.values!.diff(stated) : variable.form.values!.intersect(stated);
  return values.size === 1 ? [variable, values.low] : undefined;
}

/** Adds the blank values of the variables in those parts of a term that the given values put out of use. */
function addBlanks(values: Map<Node, Scalar>, variables: Node[]): void {
  const given = new Rebuilder(values, false);
  const unused = new Map<Region, boolean>();
  for (const variable of variables) {
    const unknown: Region[] = [];
    let region = variable.region;
    for (; region && !unused.has(region); region = region.parent) unknown.push(region);
    let isUnused = !!region && unused.get(region)!;
    for (const inner of unknown.toReversed()) unused.set(inner, (isUnused ||= given.rebuilt(inner.literal) === false));
    if (isUnused && !values.has(variable)) values.set(variable, variable.idle);
  }
}

function countUses(roots: Scalar[]): NodeMap<number> {
  const uses = new NodeMap<number>();
  const enter = (node: Node): boolean => {
    uses.set(node, (uses.get(node) ?? 0) + 1);
    return uses.get(node) === 1;
  };
  for (const root of roots) walk(root, enter, () => undefined);
  return uses;
}

/** `a \/ (b /\ c)` becomes two clauses where nothing else needs the conjunction, which then needs no variable. */
function clausesOf({ condition, span }: Posted, uses: NodeMap<number>, found: Posted[]): void {
  const isOwn = (node: Node): boolean =>
    (uses.get(node) ?? 0) <= 1 && (!isNegation(node) || (uses.get(node.opposite!) ?? 0) <= 1);
  const opens = (part: Bool): part is Node => {
    const atom = isNode(part) && (isNegation(part) ? part.opposite! : part);
    return !!atom && isOwn(part as Node) && (atom.form.op === 'if' || atom.form.op === 'and');
  };
  for (const pending: [Bool[], Bool][] = [[[], condition]]; pending.length > 0;) {
    const [others, next] = pending.pop()!;
    if (!(others.length === 0 ? isNode(next) : opens(next)) || others.length > MOST_PREMISES) {
      found.push({ condition: some([...others, next]), span });
      continue;
    }
    const negated = isNegation(next);
    const { form, args } = (negated ? not(next) : next) as Node;
    const parts = args as Bool[];
    if (form.op === 'if') {
      const [a, b] = parts.slice(1).map((part) => (negated ? not(part) : part));
      pending.push([[...others, parts[0]], b], [[...others, not(parts[0])], a]);
    } else if (form.op === 'and' && !negated) for (const part of parts.toReversed()) pending.push([others, part]);
    else {
      const disjuncts = form.op === 'and' ? parts.map(not) : [];
      const open = disjuncts.length <= MOST_PREMISES + 1 ? disjuncts.filter(opens) : [];
      if (open.length === 1) pending.push([[...others, ...disjuncts.filter((part) => part !== open[0])], open[0]]);
      else found.push({ condition: some([...others, next]), span });
    }
  }
}

/** A Boolean table as tests of its inputs, one after another. */
function expanded(node: Node): Scalar {
  if (!isTable(node) || node.sort !== 'bool') return node;
  const { intervals, values } = node.form;
  const from = (at: number, rows: number[]): Bool => {
    if (rows.every((value) => value === rows[0])) return rows[0] === 1;
    const [low, high] = intervals[at];
    const size = rows.length / (high - low + 1);
    const cases = new Map<Bool, number[]>();
    for (let value = low; value <= high; value++) {
      const rest = from(at + 1, rows.slice((value - low) * size, (value - low + 1) * size));
      cases.set(rest, [...(cases.get(rest) ?? []), value]);
    }
    const test = (matching: number[]): Bool => {
      const holds = member(node.args[at], Ranges.of(matching));
      return isNode(holds)
        ? isNegation(holds)
          ? not(expanded(holds.opposite!) as Bool)
          : (expanded(holds) as Bool)
        : holds;
    };
    return cases.size === 1
      ? [...cases.keys()][0]
      : some([...cases].map(([rest, matching]) => and(test(matching), rest)));
  };
  return from(0, values);
}

export interface PostedTable {
  args: Scalar[];
  rows: number[][];
  span: Span;
}

/** The tables that must hold, each joined with those whose inputs it has. */
function takeTables(posted: Posted[]): { tables: PostedTable[]; rest: Posted[] } {
  const atomOf = ({ condition }: Posted): Scalar => (isNegation(condition) ? not(condition) : condition);
  const isWide = (one: Posted): boolean => isTable(atomOf(one)) && (atomOf(one) as Node).args.length > 1;
  const byInput = new Map<Scalar, PostedTable[]>();
  const tables: PostedTable[] = [];
  for (const one of posted
    .filter(isWide)
    .sort((a, b) => (atomOf(b) as Node).args.length - (atomOf(a) as Node).args.length)) {
    const { args, form } = atomOf(one) as Node & { form: { op: 'table' } };
    let host = byInput.get(args[0])?.find((other) => args.every((arg) => other.args.includes(arg)));
    if (!host) {
      tables.push((host = { args, rows: rowsOf(form.intervals), span: one.span }));
      for (const arg of args) byInput.set(arg, [host, ...(byInput.get(arg) ?? []).slice(0, 8)]);
    }
    const places = args.map((arg) => host.args.indexOf(arg));
    host.rows = host.rows.filter(
      (row) =>
        lookUp(
          form,
          places.map((place) => row[place]),
        ) === Number(!isNegation(one.condition)),
    );
  }
  return { tables, rest: posted.filter((one) => !isWide(one)) };
}

export interface Simplified {
  constraints: Posted[];
  tables: PostedTable[];
  /** The variables that were in use beforehand. */
  variables: Node[];
  /** What has become of a root, or of any node below one. */
  successor: (value: Scalar) => Scalar;
}

/** `roots` are all else that will be printed. Without `keepsTables`, every table becomes tests. */
export function simplify(posted: Posted[], roots: Scalar[], keepsTables: boolean): Simplified {
  const { all: everything, forms, variables } = withGroups(posted, roots);
  const rounds: Rebuilder[] = [];
  const apply = (rebuilder: Rebuilder, given: Posted[]): Posted[] => {
    rounds.push(rebuilder);
    return conjunctsOf(given.map(({ condition, span }) => ({ condition: rebuilder.rebuilt(condition) as Bool, span })));
  };
  let constraints = conjunctsOf(everything, true);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const values = new Map(
      constraints
        .flatMap(({ condition }) => (isNode(condition) ? [assignmentIn(condition) ?? []] : []))
        .filter((pair) => pair.length > 0) as [Node, Scalar][],
    );
    if (values.size === 0 && !(forms.has('reached') && round === 0)) break;
    if (values.size > 0) addBlanks(values, variables);
    constraints = apply(new Rebuilder(values, true), constraints);
  }
  const successor = (value: Scalar): Scalar => rounds.reduce((latest, rebuilder) => rebuilder.rebuilt(latest), value);
  const { tables, rest } = keepsTables ? takeTables(constraints) : { tables: [], rest: constraints };
  if (forms.has('table')) constraints = apply(new Rebuilder(new Map(), true, expanded), rest);
  for (const one of tables) one.args = one.args.map((arg) => rounds.at(-1)!.rebuilt(arg));
  const uses = countUses([
    ...constraints.map(({ condition }) => condition),
    ...roots.map(successor),
    ...tables.flatMap(({ args }) => args),
  ]);
  const clauses: Posted[] = [];
  for (const constraint of constraints) clausesOf(constraint, uses, clauses);
  return { constraints: conjunctsOf(clauses), tables, successor, variables };
}
