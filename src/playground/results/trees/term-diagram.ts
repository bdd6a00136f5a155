import type { ModelTypes, UnionDescription } from '../../../compiler/index.ts';
import type { TermValue, Value } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import { sameValue, unwrap } from '../values/compare.ts';
import { namedColour, paletteOf, PLAIN, QUIET, type Paint, type Palette } from '../values/palette.ts';
import { addNode, countDescendants, type Cell, type Diagram, type DiagramNode } from './diagram.ts';

function unionNamed(types: ModelTypes, name: string): UnionDescription | undefined {
  return types.unions.find((union) => union.name === name);
}

function unionsInside(types: ModelTypes, name: string): string[] {
  const fields = unionNamed(types, name)?.constructors.flatMap((constructor) => constructor.fields) ?? [];
  return fields.flatMap(({ shape }) => (shape.kind === 'union' ? [shape.name] : []));
}

/** A type is list-like when each term has at most one tail, and its elements hold no further terms. */
export function isListLike(types: ModelTypes, name: string): boolean {
  const tails = unionNamed(types, name)?.constructors.map(
    ({ fields }) => fields.filter(({ shape }) => shape.kind === 'union' && shape.name === name).length,
  );
  return (
    Math.max(0, ...(tails ?? [])) === 1 &&
    unionsInside(types, name).every((inner) => inner === name || unionsInside(types, inner).length === 0)
  );
}

export function cellOf(value: Value, palette: Palette): Cell {
  const plain = unwrap(value);
  const text = showValue(plain);
  if (plain.kind === 'extended') return { text, paint: palette.constant(text), constant: text };
  return { text, paint: (plain.kind === 'enum' && namedColour(text)) || PLAIN };
}

export function paintOf(term: TermValue, palette: Palette): Paint {
  return term.args.length > 0 ? palette.constructorNamed(term.name) : (namedColour(term.name) ?? QUIET);
}

/** The height of a term, as the language counts it. */
export function levelOf(term: TermValue): number {
  let level = 0;
  for (let row = [term]; row.some(({ args }) => args.length > 0); level++) {
    row = row.flatMap(({ args }) => args.filter((arg) => arg.kind === 'term'));
  }
  return level;
}

/** Each constructor becomes a node that holds its scalar fields. Nodes that differ from `previous` are marked. */
export function termDiagram(term: TermValue, types: ModelTypes, previous?: Value): Diagram {
  const palette = paletteOf(types);
  const form = isListLike(types, term.type) ? 'chain' : 'tree';
  const isChild = (arg: Value): arg is TermValue => arg.kind === 'term' && (form === 'tree' || arg.type === term.type);
  const nodes: DiagramNode[] = [];
  const pending: { term: TermValue; before?: TermValue; parent?: DiagramNode; field?: string }[] = [
    { term, before: previous?.kind === 'term' ? previous : undefined },
  ];
  for (const { term: next, before, parent, field } of pending) {
    const fields = unionNamed(types, next.type)?.constructors.find(({ name }) => name === next.name)?.fields ?? [];
    const namesOf = (children: boolean): (string | undefined)[] =>
      fields.filter((_, at) => isChild(next.args[at]) === children).map(({ name }) => name);
    const [cellNames, childNames] = [namesOf(false), namesOf(true)];
    const cells = next.args.filter((arg) => !isChild(arg)).map((arg) => cellOf(arg, palette));
    const same =
      before?.name === next.name && next.args.every((arg, at) => isChild(arg) || sameValue(arg, before.args[at]));
    const changed = previous !== undefined && !same;
    const texts = cells.map(({ text }, at) => (cellNames[at] ? `${cellNames[at]}: ${text}` : text));
    const label = [field && `${field}:`, next.name, texts.join(', '), changed && '(changed)'].filter(Boolean).join(' ');
    // A field named as a colour, as in a red-black tree, colours the whole node.
    const colour = cells.find(({ paint, constant }) => paint !== PLAIN && !constant)?.paint;
    const node = addNode(nodes, {
      parent,
      field,
      title: next.name,
      cells,
      paint: colour ?? paintOf(next, palette),
      label,
      changed,
    });
    const earlier = before?.args.filter(isChild);
    next.args
      .filter(isChild)
      .forEach((child, at) =>
        pending.push({ term: child, before: earlier?.[at], parent: node, field: childNames[at] }),
      );
  }
  countDescendants(nodes);
  return { nodes, form };
}
