/** Prints the part of a circuit that an output item computes from the solver's values. */
import { block, type Code } from '../../emit/code.ts';
import { isNode, type Node, NodeMap, type Scalar } from '../circuit/node.ts';
import { arrayText, unmarked } from './loops.ts';
import { constantText, type Declarations, MOST_PATHS, pathsThrough, Printer, type Usage } from './printer.ts';
import type { SolverPrinter } from './solver-printer.ts';
import { atomOf, cat, definitionText } from './syntax.ts';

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

  /** Values with many paths below them are worked out inside one `let`, and read from an array for each sort. */
  declare(): Code[] {
    const named = this.chooseNames(() => 'printed');
    const paths = new NodeMap<number>();
    for (const node of this.order) paths.set(node, this.isOpened(node) ? pathsThrough(node.args, paths) : 1);
    const definition = (node: Node, annotation = ''): Code => {
      const { name, flipped } = this.usages.get(node)!;
      return unmarked([`${node.sort}: ${name}${annotation} = `, definitionText(this, node, !!flipped)]);
    };
    const deep = named.filter((node) => paths.get(node)! > MOST_PATHS);
    const shallow = named.filter((node) => paths.get(node)! <= MOST_PATHS);
    const locals = deep.map((node) => [definition(node), ';\n  ']);
    const arrays = [...new Set(deep.map(({ sort }) => sort))].map((sort) => {
      const array = this.shared.name('printed');
      const usages = deep.filter((node) => node.sort === sort).map((node) => this.usages.get(node)!);
      const names = usages.map(({ name }) => name).join(', ');
      usages.forEach((usage, at) => (usage.name = `${array}[${at + 1}]`));
      return block(
        [`array[int] of ${sort}: ${array} :: output_only = let {\n  `, locals, `} in [${names}]`],
        deep[0].span,
      );
    });
    return [...shallow.map((node) => block(definition(node, ' :: output_only'), node.span)), ...arrays];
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
