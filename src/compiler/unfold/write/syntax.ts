/** MiniZinc's text for one node, given the texts of its arguments. Every text can stand as an operand. */
import { type Code, copy } from '../../emit/code.ts';
import { isNegation, not } from '../circuit/logic.ts';
import { type Bool, isNode, type Linear, type Node, type Scalar } from '../circuit/node.ts';
import { integerText, rangesText } from '../circuit/text.ts';
import { varying } from './loops.ts';

export interface Writer {
  /** A node's name, or else its text. */
  operand(value: Scalar): Code;
  /** Whether the node is written out inside the one that uses it. */
  isInlined(node: Node): boolean;
  array(values: Scalar[]): Code;
}

/** One string where all the parts are strings, since only those can be rolled into a loop. */
export function cat(...parts: Code[]): Code {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : parts;
}

export function joinedBy(separator: string, parts: Code[]): Code {
  return parts.every((part) => typeof part === 'string')
    ? parts.join(separator)
    : parts.map((part, at) => [at > 0 ? separator : '', part]);
}

/** Operands are listed beyond so many, since MiniZinc recurses on a chain of operators. */
const LONGEST_CHAIN = 6;

/** The arguments, with those that are the same operation, and are written out, opened in their turn. */
export function opened(writer: Writer, node: Node): Scalar[] {
  const found: Scalar[] = [];
  for (const pending = node.args.toReversed(); pending.length > 0;) {
    const next = pending.pop()!;
    if (!isNode(next) || next.form.op !== node.form.op || !writer.isInlined(next)) found.push(next);
    else for (let at = next.args.length - 1; at >= 0; at--) pending.push(next.args[at]);
  }
  return found;
}

function junction(writer: Writer, node: Node, negated: boolean): Code {
  const parts = [...new Set(opened(writer, node) as Bool[])].map((part) => (negated ? not(part) : part));
  if (parts.length > LONGEST_CHAIN) return cat(negated ? 'exists(' : 'forall(', writer.array(parts), ')');
  return cat(
    '(',
    joinedBy(
      negated ? ' \\/ ' : ' /\\ ',
      parts.map((part) => writer.operand(part)),
    ),
    ')',
  );
}

/** The terms of a linear form, and the constant that they leave. */
function linearText(writer: Writer, node: Node): { text: Code; constant: number } {
  const groups = new Map<string, { factor: number; sort: string; terms: Node[] }>();
  let constant = 0;
  const termsOf = ({ args, form }: Node, scale: number): [Node, number][] =>
    (args as Node[]).map((arg, at): [Node, number] => [arg, scale * (form as Linear).factors[at]]).reverse();
  for (const pending = termsOf(node, 1); pending.length > 0;) {
    const [term, factor] = pending.pop()!;
    if (term.form.op === 'sum' && writer.isInlined(term)) {
      constant += factor * term.form.constant;
      for (const inner of termsOf(term, factor)) pending.push(inner);
      continue;
    }
    const key = `${factor} ${term.sort}`;
    if (!groups.has(key)) groups.set(key, { factor, sort: term.sort, terms: [] });
    groups.get(key)!.terms.push(term);
  }
  const summands = [...groups.values()].flatMap(({ factor, sort, terms }) => {
    const own = (term: Node): Code =>
      sort === 'bool' ? cat('bool2int(', writer.operand(term), ')') : writer.operand(term);
    const texts = terms.length > LONGEST_CHAIN ? [cat('sum(', writer.array(terms), ')')] : terms.map(own);
    return texts.map((text) => ({
      negative: factor < 0,
      text: Math.abs(factor) === 1 ? text : cat(varying(Math.abs(factor)), ' * ', text),
    }));
  });
  if (summands.length > 2 * LONGEST_CHAIN) {
    return {
      text: cat(
        'sum([',
        joinedBy(
          ', ',
          summands.map(({ negative, text }) => (negative ? cat('-(', text, ')') : text)),
        ),
        '])',
      ),
      constant,
    };
  }
  const signed = summands.map(({ negative, text }, at) =>
    at > 0 ? cat(negative ? ' - ' : ' + ', text) : negative ? cat('-', text) : text,
  );
  return { text: joinedBy('', signed), constant };
}

function relation(writer: Writer, node: Node, form: Linear, negated: boolean): Code {
  const operator = form.op === 'equals' ? (negated ? ' != ' : ' = ') : negated ? ' > ' : ' <= ';
  const [a, b] = node.args as Node[];
  if (
    node.args.length === 2 &&
    form.constant === 0 &&
    form.factors[0] === 1 &&
    form.factors[1] === -1 &&
    a.sort === 'int' &&
    b.sort === 'int'
  ) {
    return cat('(', writer.operand(a), operator, writer.operand(b), ')');
  }
  const { text, constant } = linearText(writer, node);
  return cat('(', text, operator, varying(form.constant - constant), ')');
}

function conditional(writer: Writer, node: Node, negated: boolean): Code {
  if (node.sort === 'bool') {
    const [condition, a, b] = (node.args as Bool[]).map((part, at) => (negated && at > 0 ? not(part) : part));
    const arm = (test: Bool, value: Bool): Code => cat('(', writer.operand(test), ' /\\ ', writer.operand(value), ')');
    return cat('(', arm(condition, a), ' \\/ ', arm(not(condition), b), ')');
  }
  const arms: Code[] = [];
  let rest: Scalar = node;
  for (; isNode(rest) && rest.form.op === 'if' && (rest === node || writer.isInlined(rest)); rest = rest.args[2]) {
    arms.push(cat(writer.operand(rest.args[0]), ' then ', writer.operand(rest.args[1])));
  }
  return cat('(if ', joinedBy(' elseif ', arms), ' else ', writer.operand(rest), ' endif)');
}

/** With `negated`, the text of a Boolean's negation. The node is no variable, and no negation itself. */
export function definitionText(writer: Writer, node: Node, negated: boolean): Code {
  const { form, args } = node;
  const operand = (at: number): Code => writer.operand(args[at]);
  const signed = (text: Code): Code => (negated ? cat('(not ', text, ')') : text);
  switch (form.op) {
    case 'and':
      return junction(writer, node, negated);
    case 'iff':
      return cat('(', operand(0), negated ? ' xor ' : ' <-> ', operand(1), ')');
    case 'if':
      return conditional(writer, node, negated);
    case 'at-most':
    case 'equals':
      return relation(writer, node, form, negated);
    case 'member':
      return signed(cat('(', operand(0), ' in ', rangesText(form.values), ')'));
    case 'sum': {
      const { text, constant } = linearText(writer, node);
      const total = constant + form.constant;
      return total === 0
        ? cat('(', text, ')')
        : cat('(', text, total < 0 ? ' - ' : ' + ', varying(Math.abs(total)), ')');
    }
    case 'times':
    case 'div':
    case 'mod':
      return cat('(', operand(0), form.op === 'times' ? ' * ' : ` ${form.op} `, operand(1), ')');
    case 'abs':
      return cat('abs(', operand(0), ')');
    case 'min':
    case 'max': {
      const parts = opened(writer, node);
      return cat(
        form.op,
        '(',
        parts.length === 2
          ? joinedBy(
              ', ',
              parts.map((part) => writer.operand(part)),
            )
          : writer.array(parts),
        ')',
      );
    }
    case 'element':
      return signed(cat(writer.array(args.slice(1)), '[', operand(0), ']'));
    case 'table': {
      const sets = form.intervals.map(([low, high]) => `${integerText(low)}..${integerText(high)}`);
      const offsets = args.map((_, at): Code => {
        const stride = form.intervals.slice(at + 1).reduce((size, [low, high]) => size * (high - low + 1), 1);
        return cat(`${stride} * (`, operand(at), ` - min(${sets[at]}))`);
      });
      const values = node.sort === 'bool' ? form.values.map(Boolean) : form.values;
      return signed(cat(`[${values.join(', ')}][1 + `, joinedBy(' + ', offsets), ']'));
    }
    case 'list':
      return writer.array(args);
    case 'text': {
      let next = 0;
      return signed(
        joinedBy(
          '',
          form.pieces.map((piece) =>
            piece === null ? operand(next++) : typeof piece === 'string' ? piece : copy(piece),
          ),
        ),
      );
    }
    default:
      throw new Error(`A ${form.op} node has no text of its own.`);
  }
}

export const atomOf = (node: Node): Node => (isNegation(node) ? node.opposite! : node);
