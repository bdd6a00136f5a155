/** A choice whose tests all ask about one small integer, such as a tag, is an element of an array. */
import { plus } from '../circuit/linear.ts';
import { isNegation } from '../circuit/logic.ts';
import { type Bool, isNode, type Node } from '../circuit/node.ts';
import { select } from '../values/select.ts';
import { is, type Value } from '../values/value.ts';
import type { Machine } from './machine.ts';

const MOST_VALUES = 16;
/** With fewer variables to choose from, an `if` is as good, and may turn into a sum. */
const FEWEST_VARIABLES = 3;

const atomOf = (condition: Node): Node => (isNegation(condition) ? condition.opposite! : condition);

function holdsAt(condition: Node, value: number): boolean {
  const { form } = atomOf(condition);
  const holds =
    form.op === 'member'
      ? form.values.has(value)
      : form.op === 'equals'
        ? value === form.constant
        : 'constant' in form && value <= form.constant;
  return holds !== isNegation(condition);
}

function subjectOf(condition: Bool): Node | undefined {
  const { form, args } = isNode(condition) ? atomOf(condition) : { form: undefined, args: [] };
  const isTest =
    form?.op === 'member' || ((form?.op === 'equals' || form?.op === 'at-most') && String(form.factors) === '1');
  return isTest ? (args[0] as Node) : undefined;
}

/** The value of the first arm whose condition holds, or of the last. Nothing, where that is best left to an `if`. */
export function switched(machine: Machine, arms: { condition: Bool; value: Value }[]): Value | undefined {
  const numbers = new Set(arms.map(({ value }) => (is(value, 'keyed') ? value.key : value)));
  if ([...numbers].filter((value) => isNode(value) && value.sort === 'int').length < FEWEST_VARIABLES) return undefined;
  const tested = arms.slice(0, -1);
  const subject = subjectOf(tested[0].condition);
  if (
    !subject ||
    subject.high - subject.low >= MOST_VALUES ||
    tested.some(({ condition }) => subjectOf(condition) !== subject)
  )
    return undefined;
  const values = Array.from(
    { length: subject.high - subject.low + 1 },
    (_, at) => (tested.find(({ condition }) => holdsAt(condition as Node, subject.low + at)) ?? arms.at(-1)!).value,
  );
  const position = plus(subject, 1 - subject.low);
  return isNode(position) ? select(machine, position, values) : undefined;
}
