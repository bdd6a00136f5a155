/** Makes a circuit again with some variables replaced by their values, so that all that follows is simplified. */
import { absolute, choose, element, extremum, quotient, remainder, times } from './arithmetic.ts';
import { atMost, equals, member } from './compare.ts';
import { asInt, sum } from './linear.ts';
import { all, branch, iff, not, some } from './logic.ts';
import { type Bool, type Int, isNode, type Node, NodeMap, type Scalar, walk, within } from './node.ts';
import { lookUp, table } from './tables.ts';
import { list, type Part, text } from './text.ts';

function remake(node: Node, args: Scalar[]): Scalar {
  const { form, circuit, sort, low, high } = node;
  const [bools, ints] = [args as Bool[], args as Int[]];
  switch (form.op) {
    case 'variable':
      return node;
    case 'text': {
      let next = 0;
      const parts = form.pieces.map((piece): Part => piece ?? args[next++]);
      return text(circuit, sort, parts, form);
    }
    case 'list':
      return list(circuit, args);
    case 'not':
      return not(bools[0]);
    case 'and':
      return all(bools);
    case 'reached':
      return some(bools);
    case 'iff':
      return iff(bools[0], bools[1]);
    case 'if':
      return sort === 'bool' ? branch(bools[0], bools[1], bools[2]) : choose(bools[0], ints[1], ints[2], [low, high]);
    case 'sum':
      return sum(args, form.factors, form.constant);
    case 'at-most':
      return atMost(sum(args, form.factors), form.constant);
    case 'equals':
      return equals(sum(args, form.factors), form.constant);
    case 'member':
      return member(args[0], form.values);
    case 'table':
      return table(sort as 'int' | 'bool', args, (row) => lookUp(form, row));
    case 'times':
      return times(ints[0], ints[1]);
    case 'div':
      return quotient(ints[0], ints[1]);
    case 'mod':
      return remainder(ints[0], ints[1]);
    case 'abs':
      return absolute(ints[0]);
    case 'min':
    case 'max':
      return extremum(form.op, ints);
    case 'element':
      return element(ints[0], args.slice(1));
  }
}

export class Rebuilder {
  private readonly results: Map<Node, Scalar> | NodeMap<Scalar>;
  private readonly forGood: boolean;
  private readonly rewrite?: (node: Node) => Scalar;

  /**
   * `forGood` says that the values hold in every solution, so that what was known of a node is known of its successor.
   * `rewrite` may change each node once its arguments are done.
   */
  constructor(values: Map<Node, Scalar>, forGood: boolean, rewrite?: (node: Node) => Scalar) {
    this.results = forGood ? new NodeMap() : new Map();
    for (const [node, value] of values) this.results.set(node, value);
    this.forGood = forGood;
    this.rewrite = rewrite;
  }

  rebuilt(root: Scalar): Scalar {
    const { results } = this;
    const known = isNode(root) ? results.get(root) : root;
    if (known !== undefined) return known;
    const resultOf = (value: Scalar): Scalar => (isNode(value) ? results.get(value)! : value);
    walk(
      root,
      (node) => results.get(node) === undefined,
      (node) => {
        let result: Scalar = node;
        if (node.form.op === 'reached' || node.args.some((arg) => resultOf(arg) !== arg)) {
          node.circuit.span = node.span;
          result = remake(node, node.args.map(resultOf));
          if (node.sort === 'int') result = asInt(result);
          if (node.sort === 'int' && this.forGood) result = within(result as Int, node.low, node.high);
        }
        results.set(node, this.rewrite && isNode(result) ? this.rewrite(result) : result);
      },
    );
    return resultOf(root);
  }
}
