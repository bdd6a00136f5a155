/** Prints the part of a circuit that the solver decides: its variables, and the nodes that need a name. */
import { block, type Code } from '../../emit/code.ts';
import type { Span } from '../../source.ts';
import { isNegation } from '../circuit/logic.ts';
import {
  type Column,
  fitsWithin,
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
import { primitiveFor } from './primitives.ts';
import {
  constantText,
  type Declarations,
  MOST_GATHERED,
  MOST_PATHS,
  NEGATIVE,
  pathsThrough,
  POSITIVE,
  Printer,
  type Usage,
} from './printer.ts';
import { atomOf, definitionText } from './syntax.ts';

function domainText({ sort, form }: Node): string {
  const { values } = form as Variable;
  if (!values || (values.low === -Infinity && values.high === Infinity && values.ranges.length === 1)) return sort;
  const number = values.real ? floatText : integerText;
  return values.ranges.length === 1 ? `${number(values.low)}..${number(values.high)}` : rangesText(values);
}

/** One or two tests of single variables. Written out twice they cost less than a name, which also keeps lines out of a loop. */
function isSlight(node: Node): boolean {
  const isTest = ({ form, args }: Node): boolean =>
    form.op === 'variable' ||
    ((form.op === 'at-most' || form.op === 'equals') && args.length === 1 && (args[0] as Node).form.op === 'variable');
  const { form, args } = node;
  return form.op === 'and' ? args.length === 2 && args.every((arg) => isTest(atomOf(arg as Node))) : isTest(node);
}

/** Keeps a variable out of MiniZinc's default output. */
const HIDDEN = ' :: no_output';

export class SolverPrinter extends Printer {
  private readonly cells = new Map<Node, string>();
  private readonly columns = new Map<Column, { name: string; sample: Node; length: number }>();
  private readonly lengths = new Map<string, number>();
  private readonly constrained = new Set<Node>();
  private readonly positions = new Map<Node, string>();
  private readonly keepsTables: boolean;

  constructor(shared: Declarations, keepsTables: boolean) {
    super(shared);
    this.keepsTables = keepsTables;
  }

  /**
   * MiniZinc prints a defined variable by following its definition down to those that the solver decides. A local that
   * the solver may pick would then repeat solutions, and many paths would take long. So where a value that may be printed
   * has either below it, a constraint gives that value.
   */
  shield(values: Node[]): void {
    const paths = new NodeMap<number>();
    const leave = (node: Node): void => {
      const { form, args } = node;
      paths.set(node, form.op === 'variable' && form.role === 'chosen' ? Infinity : pathsThrough(args, paths));
    };
    for (const value of values) {
      walk(value, (node) => paths.get(node) === undefined, leave);
      if (paths.get(value)! <= MOST_PATHS) continue;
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
    const definitions = named.map((node) => item(node.span, this.definition(node)));
    const positions = [...this.positions].map(([condition, name]) =>
      item(
        condition.span,
        `var 1..2: ${name} :: var_is_introduced${HIDDEN};\nconstraint int_eq_reif(${name}, 2, `,
        this.operand(condition),
        ')',
      ),
    );
    return [...columns, ...locals, ...positions, ...definitions];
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
    if (usage.plain + usage.negated <= 2 && isSlight(node) && !this.constrained.has(node)) return false;
    if (form.op === 'sum') return this.fits(node) !== false && this.isShared(node, usage);
    if (sort !== 'int' || form.op === 'text' || this.isShared(node, usage)) return this.isShared(node, usage);
    const { user } = usage;
    const continues =
      form.op === 'if'
        ? !this.isPrimitive(node) && user?.args[2] === node && usage.depth < 5
        : form.op === 'min' || form.op === 'max';
    return !(continues && user?.form.op === form.op && user.sort === 'int');
  }

  /** Nothing, for an integer without bounds. */
  private fits(value: Scalar): boolean | undefined {
    return isBounded(value) ? fitsWithin(value, this.shared.largest) : undefined;
  }

  /** A FlatZinc predicate needs a variable for each argument, so those must fit too. */
  private isPrimitive(node: Node): boolean {
    return node.sort === 'int' && !!this.fits(node) && node.args.every((arg) => this.fits(arg));
  }

  private positionOf(condition: Node): string {
    if (!this.positions.has(condition)) this.positions.set(condition, this.shared.name('choice'));
    return this.positions.get(condition)!;
  }

  private definition(node: Node): Code {
    const { name, flipped, delicate, signs, gathered } = this.usages.get(node)!;
    const { form, sort } = node;
    const values =
      form.op === 'table' ? rangesText(Ranges.of(form.values)) : `${integerText(node.low)}..${integerText(node.high)}`;
    const head = `${sort === 'string' ? sort : `var ${sort === 'int' && this.fits(node) ? values : sort}`}: ${name}`;
    if (sort === 'string') return [head, ' = ', definitionText(this, node, false)];
    const introduced = `${head} :: var_is_introduced`;
    if (form.op === 'table' && sort === 'int' && this.keepsTables) {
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
    const primitive = this.isPrimitive(node) && primitiveFor(this, node, name!, (test) => this.positionOf(test));
    if (primitive) return apart(primitive);
    const text = definitionText(this, node, !!flipped);
    if (gathered > MOST_GATHERED && form.op === 'sum') return apart(text, ` - ${name} = 0`);
    if (this.constrained.has(node)) return apart(`${name} = `, text);
    return implied ? apart(`${name} -> `, text) : [introduced, ' = ', text];
  }
}
