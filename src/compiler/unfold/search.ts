/**
 * The search for a model that gives none: shapes before numbers. Gecode would label the integers first, and try every
 * value of one whose meaning still depends on a tag. Without bounds that never ends, so such a model always has this
 * search. Any other has it only on request, since not every solver gains from it. An optimisation then halves the
 * fields from below, which spares it most of its small steps.
 */
import type { Plan } from '../plan.ts';
import { equals } from './circuit/compare.ts';
import { asInt } from './circuit/linear.ts';
import { not } from './circuit/logic.ts';
import { isBounded, isNode, type Node, type Scalar } from './circuit/node.ts';
import { list, type Part, text } from './circuit/text.ts';
import type { Machine } from './evaluate/machine.ts';
import { has } from './values/tags.ts';
import { is, type Term, type Value, valuesIn } from './values/value.ts';

export interface Branching {
  /**
   * The tags of recursive types, then the other tags and ranks, each in preorder: so a plan's length is settled before
   * its steps. The lowest value of each is the smallest constructor, or a standard value.
   */
  shapes: Scalar[];
  numbers: Scalar[];
  unbounded: boolean;
  /** An objective with a vast range, to be halved towards its better end. */
  objective?: { key: Scalar; rises: boolean };
}

/** Slot by slot, so that a node shares out its size among its children before they are shaped. */
function outlineOfPool(whole: Term): Scalar[] {
  const slots = [...valuesIn(whole)].filter((part): part is Term => is(part, 'term') && !!part.slot);
  const pointersOf = (term: Term): Scalar[] =>
    term.among
      ? [term.among.selector]
      : [
          term.tag,
          ...term.possible
            .flatMap((constructor) => term.fields(constructor))
            .flatMap((field) => (is(field, 'term') && field.pooled ? pointersOf(field) : [])),
        ];
  return [whole, ...slots.toSorted((a, b) => a.slot! - b.slot!)].flatMap(pointersOf);
}

/** `open` are the variables that have no definition, and `defined` the values that the constraints may leave open too. `used` are all the variables in use. */
export function branchingOf({ layouts, terms }: Machine, open: Value[], defined: Value[], used: Node[]): Branching {
  const branching: Branching = { shapes: [], numbers: [], unbounded: false };
  const outlines: Scalar[] = [];
  const rank = (value: Value): void => {
    if (!is(value, 'paired')) return;
    branching.shapes.push(not(equals(value.rank, 0)));
    if (isNode(value.rank) && value.rank.high - value.rank.low > 1) branching.shapes.push(value.rank);
    branching.unbounded = true;
  };
  for (const value of open.flatMap((root) => [...valuesIn(root)])) {
    rank(value);
    if (!is(value, 'term')) continue;
    // A pool is tried from its smallest size up.
    if (value.cells) outlines.push(terms.sizes.of(value), ...outlineOfPool(value));
    if (value.among) outlines.push(value.among.selector);
    if (value.among) continue;
    const { blank } = layouts.of(value.union);
    const tags = value.union.maxLevel === Infinity ? outlines : branching.shapes;
    if (!value.pooled && (value.possible.length === 2 || value.possible[0] !== blank))
      tags.push(not(has(value, blank)));
    if (value.pooled || value.possible.length > 2) tags.push(value.tag);
    for (const field of value.possible.flatMap((constructor) => value.fields(constructor))) {
      const number = is(field, 'keyed') ? field.key : field;
      if (isNode(number) && number.sort === 'int') branching.numbers.push(number);
      branching.unbounded ||= isNode(number) && !isBounded(number);
    }
  }
  for (const value of defined.flatMap((root) => [...valuesIn(root)])) rank(value);
  // A search on a local that the solver may pick freely would repeat solutions.
  const ranks = used.filter(({ form }) => form.op === 'variable' && form.role === 'determined' && form.column.decisive);
  return {
    ...branching,
    shapes: [...outlines, ...branching.shapes, ...ranks],
    unbounded: branching.unbounded || ranks.length > 0,
  };
}

export interface DefaultSearch {
  name: string;
  items: Node[];
  request?: Plan['shapesFirst'];
}

export function defaultSearch(
  { circuit, names }: Machine,
  { shapes, numbers, unbounded, objective }: Branching,
  optimises: boolean,
): DefaultSearch | undefined {
  const search = (given: Scalar[], choice: string): Part[] => {
    const nodes = [...new Set(given.filter(isNode))];
    if (nodes.length === 0) return [];
    const flags = nodes.every(({ sort }) => sort === 'bool');
    return [
      [
        flags ? 'bool_search(' : 'int_search(',
        list(circuit, flags ? nodes : nodes.map(asInt)),
        `, input_order, ${choice})`,
      ],
    ];
  };
  const [first, second] = [
    ...search(shapes, 'indomain_min'),
    ...(optimises && !unbounded ? search(numbers, 'indomain_split') : []),
    ...(objective && unbounded
      ? search([objective.key], objective.rises ? 'indomain_reverse_split' : 'indomain_split')
      : []),
  ];
  if (!first) return undefined;
  const name = names.unique('shapes_first');
  const whole: Part = second ? ['seq_search([', first, ', ', second, '])'] : first;
  const item = (...parts: Part[]): Node => text(circuit, 'other', parts);
  if (unbounded) return { name, items: [item(`ann: ${name} = `, whole)] };
  const wanted = names.unique('use_shapes_first');
  const items = [
    item(`opt bool: ${wanted}`),
    item(`ann: ${name} = if ${wanted} default false then `, whole, ' else empty_annotation endif'),
  ];
  return { name, items, request: { assignment: `${wanted} = true;`, optimisesTerms: optimises } };
}
