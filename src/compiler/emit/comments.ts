/** Finds the comments between the branches of a `case`, whose own text does not survive translation. */
import { unparenthesised } from '../check/facts.ts';
import type { Program } from '../program/program.ts';
import type { Span } from '../source.ts';
import { descendants, type Item } from '../syntax/index.ts';
import { type Code, copy } from './code.ts';

const keyOf = ({ file, start }: Span): string => `${start} ${file}`;

/** Gives, for the value of a branch, the comments that precede it, each on a line of its own. */
export function branchComments(program: Program, items: Item[]): (value: Span) => Code {
  const found = new Map<string, Code>();
  for (const node of descendants(items)) {
    if (node.kind !== 'case') continue;
    const inside = program.file(node.file)!.tree.comments.filter(({ start }) => node.start < start && start < node.end);
    node.branches.forEach(({ body }, at) => {
      const after = (node.branches[at - 1] ?? node.subject).end;
      const own = inside.filter(({ start, end }) => start >= after && end <= body.start);
      if (own.length > 0)
        found.set(
          keyOf(unparenthesised(body)),
          own.map((comment) => [copy(comment), '\n']),
        );
    });
  }
  return (value) => found.get(keyOf(value)) ?? '';
}
