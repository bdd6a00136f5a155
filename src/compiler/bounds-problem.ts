/** Refuses bounds that no term fits, or that need too large a variable. The checker and unfolding both ask. */
import type { TermDomain } from './check/symbols.ts';
import { type Problem, problems } from './diagnostics/catalogue.ts';
import { countCells, MAX_CELLS, MAX_LEVEL } from './encoding.ts';
import type { ModelTypes } from './plan.ts';
import { countPositions, layoutFor, leastSize, MAX_SLOTS } from './sizes.ts';
import type { Span } from './source.ts';

/** A bound that is not given is `Infinity`. Only a `fresh` variable has cells. */
export function boundsProblem(
  types: ModelTypes,
  domain: TermDomain,
  { level, size }: { level: number; size: number },
  fresh: boolean,
): { span: Span; problem: Problem } | undefined {
  const { union, syntax } = domain;
  const name = union.name.text;
  if (level < union.minLevel)
    return { span: domain.level!, problem: problems.levelTooSmall(name, level, union.minLevel) };
  const least = size === Infinity ? 0 : leastSize(types, name, level);
  if (size < least) return { span: domain.size!, problem: problems.sizeTooSmall(name, size, least) };
  if (!fresh) return undefined;
  const layout = layoutFor(types, name, Math.min(level, union.maxLevel), size);
  if (layout.slots !== undefined)
    return size > MAX_SLOTS ? { span: domain.size!, problem: problems.sizeTooLarge(size, MAX_SLOTS) } : undefined;
  const span = domain.level ?? domain.size ?? syntax;
  const cells = countCells(types, name, Math.min(layout.level, MAX_LEVEL));
  if (cells > MAX_CELLS) {
    // As many nodes as the deepest term of that level needs, if a pool can have them.
    const isBushy = countPositions(types, name, Math.min(layout.level, 20)) > 100;
    const instead = domain.level && !domain.size && isBushy ? Math.min(level, MAX_SLOTS) : undefined;
    const written =
      syntax.kind === 'domain-type' && syntax.domain.kind === 'call' ? syntax.domain.args.at(-1) : undefined;
    const fix = instead && written && { size: instead, label: written.name, value: written.value };
    return { span, problem: problems.tooManyCells(name, layout.level, cells, MAX_CELLS, fix || undefined) };
  }
  if (layout.level <= MAX_LEVEL) return undefined;
  return {
    span,
    problem: domain.level ? problems.levelTooLarge(level, MAX_LEVEL) : problems.sizeTooLarge(size, MAX_LEVEL),
  };
}
