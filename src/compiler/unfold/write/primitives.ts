/**
 * Defines integers by FlatZinc's own predicates. MiniZinc passes those on as they are, where it takes twice as long over
 * an operator, and five times as long over an `if`.
 */
import type { Code } from '../../emit/code.ts';
import { isNode, type Node } from '../circuit/node.ts';
import { cat, opened, type Writer } from './syntax.ts';

/** The constraint that gives a bounded integer its value. `positionOf` names an integer that is 2 where a Boolean holds, and else 1. */
export function primitiveFor(
  writer: Writer,
  node: Node,
  name: string,
  positionOf: (condition: Node) => string,
): Code | undefined {
  const { form, args } = node;
  switch (form.op) {
    case 'if':
      return element(writer, positionOf(args[0] as Node), [args[2], args[1]], name);
    case 'element':
      return element(writer, writer.operand(args[0]), args.slice(1), name);
    case 'times':
      return cat('int_times(', writer.operand(args[0]), ', ', writer.operand(args[1]), `, ${name})`);
    case 'min':
    case 'max': {
      const parts = opened(writer, node);
      if (parts.length > 2) return cat(`array_int_${form.op}imum(${name}, `, writer.array(parts), ')');
      return cat(`int_${form.op}(`, writer.operand(parts[0]), ', ', writer.operand(parts[1]), `, ${name})`);
    }
    default:
      return undefined;
  }
}

function element(writer: Writer, position: Code, values: Node['args'], name: string): Code {
  const predicate = values.some(isNode) ? 'array_var_int_element(' : 'array_int_element(';
  return cat(predicate, position, ', ', writer.array(values), `, ${name})`);
}
