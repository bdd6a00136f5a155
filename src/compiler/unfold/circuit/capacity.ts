/**
 * Bounds the values that are read through a pool's pointers. Either child of a slot may be as large as all the slots
 * after it, so plain intervals would double a sum over a tree at every slot. But the children share those slots, and so
 * each value is bounded for every size of its slot.
 */
import { element, type Interval } from './arithmetic.ts';
import {
  highOf,
  isBounded,
  isNode,
  lowOf,
  type Node,
  type Profile,
  type Room,
  type Scalar,
  walk,
  within,
} from './node.ts';

/** The most nodes between a slot's value and those of its children. */
const MOST_NODES = 100;
/** The most children whose sizes are tried in every combination. */
const MOST_SHARED = 3;
const FOLLOWED = new Set(['sum', 'if', 'element', 'min', 'max', 'times']);

const hull = (intervals: Interval[]): Interval => [
  Math.min(...intervals.map(([low]) => low)),
  Math.max(...intervals.map(([, high]) => high)),
];

function intervalOver({ form, low, high }: Node, args: Interval[]): Interval {
  let found: Interval;
  if (form.op === 'sum') {
    found = [form.constant, form.constant];
    form.factors.forEach((factor, at) => {
      found[0] += factor * args[at][Number(factor < 0)];
      found[1] += factor * args[at][Number(factor > 0)];
    });
  } else if (form.op === 'times') found = hull(args[0].flatMap((x) => args[1].map((y): Interval => [x * y, x * y])));
  else if (form.op === 'min' || form.op === 'max')
    found = [0, 1].map((end) => Math[form.op as 'min' | 'max'](...args.map((arg) => arg[end]))) as Interval;
  else found = hull(args.slice(1));
  const [least, most] = [Math.max(low, found[0]), Math.min(high, found[1])];
  return least <= most && found.every(Number.isSafeInteger) ? [least, most] : [low, high];
}

/** For each size up to the slot's capacity, the value's bounds where the slot is no larger. */
function boundsBySize(value: Node, room: Room): Interval[] | undefined {
  const { profiles } = value.circuit;
  const [cone, inputs, seen] = [[] as Node[], new Map<Node, Profile>(), new Set<Node>()];
  const enter = (node: Node): boolean => {
    if (seen.has(node) || !seen.add(node)) return false;
    const profile = profiles.get(node);
    if (profile?.pointer.owner === room) inputs.set(node, profile);
    return !profile && node.sort === 'int' && FOLLOWED.has(node.form.op) && seen.size < MOST_NODES;
  };
  walk(value, enter, (node) => cone.push(node));
  if (inputs.size === 0) return undefined;
  const pointers = [...new Set([...inputs.values()].map(({ pointer }) => pointer))].slice(0, MOST_SHARED);
  const known = new Map<Scalar, Interval>();
  const read = (part: Scalar): Interval => known.get(part) ?? [lowOf(part), highOf(part)];
  const shared = (sizes: number[], left: number, whole: number): Interval => {
    if (sizes.length < pointers.length) {
      const choices = sizes.length === pointers.length - 1 ? [left] : Array.from({ length: left + 1 }, (_, at) => at);
      return hull(choices.map((size) => shared([...sizes, size], left - size, whole)));
    }
    for (const [node, { pointer, bounds }] of inputs)
      known.set(node, bounds[Math.min(sizes[pointers.indexOf(pointer)] ?? whole, bounds.length - 1)]);
    for (const node of cone) known.set(node, intervalOver(node, node.args.map(read)));
    return read(value);
  };
  const bounds: Interval[] = [];
  for (let size = 0; size <= room.capacity; size++) {
    const below = Math.max(0, size - 1);
    bounds.push(hull([...bounds.slice(-1), shared([], below, below)]));
  }
  return bounds;
}

/** As `element`, which it is for a position that is no pointer. */
export function pointedAt(position: Node, values: Scalar[]): Scalar {
  const { pointers, profiles, bySize } = position.circuit;
  const pointer = pointers.get(position);
  if (!pointer || !values.every(isBounded)) return element(position, values);
  const each = values.map((value, at) => {
    const room = pointer.targets[at];
    if (!room || !isNode(value) || value.sort !== 'int') return undefined;
    const key = `${value.id} ${room.id}`;
    if (!bySize.has(key)) bySize.set(key, boundsBySize(value, room));
    const bounds = bySize.get(key);
    if (bounds) within(value, ...bounds.at(-1)!);
    return bounds;
  });
  const chosen = element(position, values);
  if (!isNode(chosen) || chosen.sort !== 'int' || chosen.form.op === 'sum' || values.includes(chosen)) return chosen;
  const capacity = Math.max(...pointer.targets.map((room) => room?.capacity ?? 0));
  const bounds = Array.from({ length: capacity + 1 }, (_, size) =>
    hull(
      values.flatMap((value, at): Interval[] => {
        // A pointer at a slot has a size of 1 or more.
        if (pointer.targets[at] && size === 0) return [];
        return [each[at]?.[Math.min(size, each[at].length - 1)] ?? [lowOf(value), highOf(value)]];
      }),
    ),
  );
  profiles.set(chosen, { pointer, bounds });
  return chosen;
}
