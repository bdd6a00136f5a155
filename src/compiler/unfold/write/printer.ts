/**
 * Prints a circuit. A node that is used once is written where it is used, so that MiniZinc sees its context, and any
 * other is declared. The solver's part and the output's part are printed apart, since the output sees parameters.
 */
import type { Code } from '../../emit/code.ts';
import type { Names } from '../../emit/names.ts';
import { isNegation } from '../circuit/logic.ts';
import { isNode, type Node, NodeMap, type Scalar, walk } from '../circuit/node.ts';
import { varying } from './loops.ts';
import { atomOf, cat, definitionText, joinedBy, type Writer } from './syntax.ts';

/** MiniZinc recurses on nested expressions. */
const DEEPEST_INLINED = 10;
/**
 * It also copies a named sum or conjunction into each one that has it as a part, which makes a chain of them quadratic.
 * One that has gathered so many parts is therefore defined by a constraint, which MiniZinc does not look into.
 */
export const MOST_GATHERED = 24;
/** For an output item, it follows every path through the definitions that the item needs, however often they meet. */
export const MOST_PATHS = 500;
export const [POSITIVE, NEGATIVE] = [1, 2];

export interface Usage {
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

export abstract class Printer implements Writer {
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

export const pathsThrough = (args: Scalar[], paths: NodeMap<number>): number =>
  args.reduce<number>((count, arg) => count + (isNode(arg) ? paths.get(arg)! : 0), 1);

export const constantText = (value: number | boolean): string =>
  typeof value === 'number' ? varying(value) : String(value);
