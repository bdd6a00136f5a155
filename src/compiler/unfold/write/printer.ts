/**
 * Prints a circuit. A node that is used once is written where it is used, so that MiniZinc sees its context, and any
 * other is declared. The solver's part and the output's part are printed apart, since the output sees parameters.
 */
import { block, type Code } from '../../emit/code.ts';
import type { Names } from '../../emit/names.ts';
import type { Span } from '../../source.ts';
import { isNegation } from '../circuit/logic.ts';
import {
  type Column,
  isBounded,
  isNode,
  type Node,
  NodeMap,
  type Scalar,
  type Variable,
  walk,
} from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { rowsOf } from '../circuit/tables.ts';
import { floatText, integerText, rangesText } from '../circuit/text.ts';
import { arrayText, unmarked, varying } from './loops.ts';
import { atomOf, cat, definitionText, joinedBy, type Writer } from './syntax.ts';

/** MiniZinc recurses on nested expressions. */
const DEEPEST_INLINED = 10;
/**
 * It also copies a named sum or conjunction into each one that has it as a part, which makes a chain of them quadratic.
 * One that has gathered so many parts is therefore defined by a constraint, which MiniZinc does not look into.
 */
const MOST_GATHERED = 24;
const [POSITIVE, NEGATIVE] = [1, 2];

interface Usage {
  /** How often it is used as it is, and negated. */
  plain: number;
  negated: number;
  /** The one that uses it, if there is just one. */
  user?: Node;
  /** The polarities of its uses. */
  signs: number;
  depth: number;
  /** The parts of a sum or a conjunction that come from named ones inside it. */
  gathered: number;
  /** It holds a predicate that may need a positive context, or something that acts. */
  delicate: boolean;
  name?: string;
  /** Its name stands for its negation. */
  flipped?: boolean;
}

/** What the printers of one model share. */
export class Declarations {
  readonly names: Names;
  readonly largest: number;
  readonly includes: Set<string>;
  /** Each array of rows that a `table` needs, by its text. */
  readonly tables = new Map<string, string>();
  private count = 0;

  constructor(names: Names, largest: number, includes: Set<string>) {
    this.names = names;
    this.largest = largest;
    this.includes = includes;
  }

  name(stem: string): string {
    return this.names.unique(`${stem}${++this.count}`);
  }

  tableCall(args: Code[], rows: number[][]): Code {
    if (rows.length === 0) return 'false';
    const text = `[| ${rows.map((row) => row.join(', ')).join(' | ')} |]`;
    if (!this.tables.has(text)) this.tables.set(text, this.name('rows'));
    this.includes.add('table.mzn');
    return cat('table([', joinedBy(', ', args), `], ${this.tables.get(text)})`);
  }
}

abstract class Printer implements Writer {
  protected readonly shared: Declarations;
  protected readonly usages = new NodeMap<Usage>();
  /** Arguments before their users. */
  protected readonly order: Node[] = [];

  constructor(shared: Declarations) {
    this.shared = shared;
  }

  abstract operand(value: Scalar): Code;
  abstract array(values: Scalar[]): Code;
  /** Whether its arguments are printed here too. */
  protected abstract isOpened(node: Node): boolean;
  protected abstract needsName(node: Node, usage: Usage): boolean;

  isInlined(node: Node): boolean {
    return this.isOpened(node) && !this.usages.get(node)?.name;
  }

  /** Notes a use from outside the circuit. `signs` are the polarities that it has there. */
  use(root: Scalar, signs = POSITIVE | NEGATIVE, times = 1): void {
    if (!isNode(root)) return;
    const enter = (node: Node): boolean => {
      if (this.usages.get(node)) return false;
      this.usages.set(node, { plain: 0, negated: 0, signs: 0, depth: 0, gathered: 0, delicate: false });
      if (!this.isOpened(node)) this.order.push(node);
      return this.isOpened(node);
    };
    walk(root, enter, (node) => {
      this.order.push(node);
      if (isNegation(node)) return;
      // The test of a Boolean `if` is written twice.
      node.args.forEach(
        (arg, at) =>
          isNode(arg) && this.count(arg, node, node.form.op === 'if' && node.sort === 'bool' && at === 0 ? 2 : 1),
      );
    });
    this.count(root, undefined, times);
    this.sign(root, signs);
  }

  /** Once all uses are noted. */
  protected chooseNames(stem: (node: Node) => string): Node[] {
    for (const node of this.order.toReversed()) {
      if (isNegation(node) || !this.isOpened(node)) continue;
      const { signs } = this.usages.get(node)!;
      const keeps = (at: number): boolean =>
        node.form.op === 'and' || (node.form.op === 'if' && node.sort === 'bool' && at > 0);
      node.args.forEach((arg, at) => isNode(arg) && this.sign(arg, keeps(at) ? signs : POSITIVE | NEGATIVE));
    }
    return this.order.filter((node) => {
      if (isNegation(node) || !this.isOpened(node)) return false;
      const usage = this.usages.get(node)!;
      const { form } = node;
      for (const arg of node.args) {
        const inner = isNode(arg) ? this.usages.get(atomOf(arg))! : undefined;
        if (!inner) continue;
        const merges = (arg as Node).form.op === form.op && ['and', 'sum', 'min', 'max'].includes(form.op);
        if (merges && !(inner.name && inner.gathered > MOST_GATHERED))
          usage.gathered += inner.gathered + (inner.name ? (arg as Node).args.length : 0);
        if (inner.name) continue;
        usage.depth = Math.max(usage.depth, inner.depth + Number(!merges));
        usage.delicate ||= inner.delicate;
      }
      usage.delicate ||= form.op === 'text' && this.isDelicate(form);
      if (form.op === 'list' || node.sort === 'ann' || node.sort === 'other' || (form.op === 'text' && form.inline))
        return false;
      if (!this.needsName(node, usage)) return false;
      usage.name = this.shared.name(stem(node));
      usage.flipped =
        usage.delicate && usage.signs !== (POSITIVE | NEGATIVE)
          ? usage.signs === NEGATIVE
          : usage.negated > usage.plain && usage.gathered <= MOST_GATHERED;
      return true;
    });
  }

  protected abstract isDelicate(form: Node['form'] & { op: 'text' }): boolean;

  protected isShared({ form, args }: Node, { plain, negated, depth }: Usage): boolean {
    return depth >= DEEPEST_INLINED || (plain + negated > 1 && !(form.op === 'sum' && args.length === 1 && depth <= 1));
  }

  protected nameOrText(value: Node): Code {
    const [node, negated] = [atomOf(value), isNegation(value)];
    const { name, flipped = false } = this.usages.get(node)!;
    if (!name) return definitionText(this, node, negated);
    return negated === flipped ? name : `(not ${name})`;
  }

  private count(value: Node, user: Node | undefined, times: number): void {
    const usage = this.usages.get(atomOf(value))!;
    usage.user = usage.plain + usage.negated === 0 ? user : undefined;
    usage[isNegation(value) ? 'negated' : 'plain'] += times;
  }

  private sign(value: Node, signs: number): void {
    const flipped = (signs & POSITIVE ? NEGATIVE : 0) | (signs & NEGATIVE ? POSITIVE : 0);
    this.usages.get(atomOf(value))!.signs |= isNegation(value) ? flipped : signs;
  }
}

const constantText = (value: number | boolean): string => (typeof value === 'number' ? varying(value) : String(value));

function domainText({ sort, form }: Node): string {
  const { values } = form as Variable;
  if (!values || (values.low === -Infinity && values.high === Infinity && values.ranges.length === 1)) return sort;
  const number = values.real ? floatText : integerText;
  return values.ranges.length === 1 ? `${number(values.low)}..${number(values.high)}` : rangesText(values);
}

/** Keeps a variable out of MiniZinc's default output. */
const HIDDEN = ' :: no_output';

export class SolverPrinter extends Printer {
  private readonly cells = new Map<Node, string>();
  private readonly columns = new Map<Column, { name: string; sample: Node; length: number }>();
  private readonly lengths = new Map<string, number>();
  private readonly constrained = new Set<Node>();
  private readonly keepsTables: boolean;

  constructor(shared: Declarations, keepsTables: boolean) {
    super(shared);
    this.keepsTables = keepsTables;
  }

  /**
   * MiniZinc prints a defined variable by asking the solver for those in its definition, and the solver lists all the
   * values of whatever is asked for. A local that it may pick would then repeat solutions. So where a value that may be
   * printed depends on one, a constraint gives that value.
   */
  hideChosenLocals(values: Node[]): void {
    const picked = new NodeMap<boolean>();
    const leave = (node: Node): void => {
      const { form, args } = node;
      picked.set(
        node,
        form.op === 'variable' ? form.role === 'chosen' : args.some((arg) => isNode(arg) && picked.get(arg)),
      );
    };
    for (const value of values) {
      walk(value, (node) => picked.get(node) === undefined, leave);
      if (!picked.get(value)) continue;
      this.constrained.add(value);
      this.use(value, undefined, 2);
    }
  }

  post(condition: Scalar): void {
    this.use(condition, POSITIVE);
  }

  /** Variables that are placed one after another get neighbouring cells. */
  place(variable: Scalar): void {
    if (!isNode(variable) || variable.form.op !== 'variable' || this.cells.has(variable)) return;
    const { column, role } = variable.form;
    if (role !== 'shown') return void this.cells.set(variable, this.shared.name(`${column.stem}_`));
    if (!this.columns.has(column))
      this.columns.set(column, { name: this.shared.names.unique(column.stem), sample: variable, length: 0 });
    const placed = this.columns.get(column)!;
    this.cells.set(variable, `${placed.name}[${varying(++placed.length)}]`);
    this.lengths.set(placed.name, placed.length);
  }

  operand(value: Scalar): Code {
    if (!isNode(value)) return constantText(value);
    const cell = this.cells.get(atomOf(value));
    return cell ? (isNegation(value) ? `(not ${cell})` : cell) : this.nameOrText(value);
  }

  array(values: Scalar[]): Code {
    return arrayText(
      values.map((value) => this.operand(value)),
      this.shared.names.local('j'),
      (name) => this.lengths.get(name),
    );
  }

  /** The variables and the named nodes, once all uses are noted. */
  declare(): Code[] {
    for (const node of this.order) this.place(node);
    const named = this.chooseNames(({ sort }) => (sort === 'bool' ? 'holds' : 'value'));
    const item = (span: Span, ...parts: Code[]): Code => block(unmarked(parts), span);
    const columns = [...this.columns].map(([{ span }, { name, sample, length }]) =>
      item(span, `array[1..${length}] of var ${domainText(sample)}: ${name}${HIDDEN}`),
    );
    const locals = [...this.cells].flatMap(([node, name]) =>
      (node.form as Variable).role === 'shown'
        ? []
        : [item(node.span, `var ${domainText(node)}: ${name} :: var_is_introduced${HIDDEN}`)],
    );
    return [...columns, ...locals, ...named.map((node) => item(node.span, this.definition(node)))];
  }

  protected isOpened({ form }: Node): boolean {
    return form.op !== 'variable';
  }

  protected isDelicate({ predicate }: Node['form'] & { op: 'text' }): boolean {
    return !!predicate;
  }

  /** An integer that is not linear becomes a variable in any case, and its declaration gives MiniZinc its bounds. */
  protected needsName(node: Node, usage: Usage): boolean {
    const { form, sort } = node;
    if (form.op === 'sum') return this.fits(node) !== false && this.isShared(node, usage);
    if (sort !== 'int' || form.op === 'text' || this.isShared(node, usage)) return this.isShared(node, usage);
    const { user } = usage;
    const continues =
      form.op === 'if' ? user?.args[2] === node && usage.depth < 5 : form.op === 'min' || form.op === 'max';
    return !(continues && user?.form.op === form.op && user.sort === 'int');
  }

  /** Nothing, for an integer without bounds. */
  private fits(node: Node): boolean | undefined {
    return isBounded(node) ? Math.max(-node.low, node.high) <= this.shared.largest : undefined;
  }

  private definition(node: Node): Code {
    const { name, flipped, delicate, signs, gathered } = this.usages.get(node)!;
    const { form, sort } = node;
    const values =
      form.op === 'table' ? rangesText(Ranges.of(form.values)) : `${integerText(node.low)}..${integerText(node.high)}`;
    const head = `${sort === 'string' ? sort : `var ${sort === 'int' && this.fits(node) ? values : sort}`}: ${name}`;
    if (sort === 'string') return [head, ' = ', definitionText(this, node, false)];
    const introduced = `${head} :: var_is_introduced`;
    if (form.op === 'table' && this.keepsTables) {
      const rows = rowsOf(form.intervals).map((row, at) => [...row, form.values[at]]);
      return [
        introduced,
        HIDDEN,
        ';\nconstraint ',
        this.shared.tableCall([...node.args.map((arg) => this.operand(arg)), name!], rows),
      ];
    }
    const apart = (...condition: Code[]): Code => [introduced, HIDDEN, ';\nconstraint ', condition];
    // A predicate with a local variable may only be implied.
    const implied = delicate && sort === 'bool' && signs !== (POSITIVE | NEGATIVE);
    if (gathered > MOST_GATHERED && form.op === 'and' && !implied)
      return apart('array_bool_and(', this.array(node.args), `, ${name})`);
    const text = definitionText(this, node, !!flipped);
    if (gathered > MOST_GATHERED && form.op === 'sum') return apart(text, ` - ${name} = 0`);
    if (this.constrained.has(node)) return apart(`${name} = `, text);
    return implied ? apart(`${name} -> `, text) : [introduced, ' = ', text];
  }
}

export class OutputPrinter extends Printer {
  private readonly solver: SolverPrinter;
  private readonly solvedNodes: Set<Node>;

  /** `solved` are the nodes whose values the output takes from the solver, besides the variables. */
  constructor(shared: Declarations, solver: SolverPrinter, solved: Set<Node>) {
    super(shared);
    this.solver = solver;
    this.solvedNodes = solved;
  }

  /** Tells the solver's printer what the output reads, once all uses are noted. */
  claim(): void {
    for (const node of this.order) if (node.form.op === 'list') this.placeRow(node);
    for (const node of this.order) if (!this.isOpened(node)) this.solver.use(node, undefined, 2);
  }

  operand(value: Scalar): Code {
    if (!isNode(value)) return constantText(value);
    return this.isOpened(atomOf(value)) ? this.nameOrText(value) : cat('fix(', this.solver.operand(value), ')');
  }

  array(values: Scalar[]): Code {
    const isSolved = (value: Scalar): boolean => !isNode(value) || !this.isOpened(atomOf(value));
    if (values.some(isNode) && values.every(isSolved)) return cat('fix(', this.solver.array(values), ')');
    return arrayText(
      values.map((value) => this.operand(value)),
      this.shared.names.local('j'),
      () => undefined,
    );
  }

  declare(): Code[] {
    return this.chooseNames(() => 'printed').map((node) => {
      const { name, flipped } = this.usages.get(node)!;
      return block(
        unmarked([`${node.sort}: ${name} :: output_only = `, definitionText(this, node, !!flipped)]),
        node.span,
      );
    });
  }

  protected isOpened(node: Node): boolean {
    const { form } = node;
    return form.op !== 'variable' && !(form.op === 'text' && form.declared) && !this.solvedNodes.has(node);
  }

  protected isDelicate({ acts }: Node['form'] & { op: 'text' }): boolean {
    return !!acts;
  }

  protected needsName(node: Node, usage: Usage): boolean {
    return !usage.delicate && this.isShared(node, usage);
  }

  private placeRow({ args }: Node): void {
    for (const arg of args) {
      const inner =
        isNode(arg) && (arg.form.op === 'sum' || arg.form.op === 'not') && arg.args.length === 1 ? arg.args[0] : arg;
      this.solver.place(inner);
    }
  }
}
