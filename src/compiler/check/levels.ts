/** Checks the bounds of term variables, and that every undefined variable can be represented. */
import { boundsProblem } from '../bounds-problem.ts';
import { problems } from '../diagnostics/catalogue.ts';
import type { ModelTypes } from '../plan.ts';
import type { Checker } from './checker.ts';
import { integerValue } from './constants.ts';
import { isAbstract } from './generics/arguments.ts';
import { type Domain, partsOf, type TermDomain, type VariableSymbol } from './symbols.ts';
import { isFinite } from './type-declarations.ts';
import { isExtendedSet, isRich, isVariable, nameOfType } from './types.ts';

function checkBounds(checker: Checker, types: ModelTypes, domain: TermDomain, fresh: boolean): void {
  const { union, syntax } = domain;
  if (union.minLevel === Infinity) return;
  if (!domain.level && !domain.size && union.maxLevel === Infinity) {
    const hasArguments = syntax.kind === 'domain-type' && syntax.domain.kind === 'call';
    if (fresh) checker.report(syntax, problems.missingLevel(union.name.text, syntax, union.minLevel + 2, hasArguments));
    return;
  }
  const [level, size] = [domain.level, domain.size].map((bound) =>
    bound ? integerValue(checker.facts, bound) : Infinity,
  );
  const isKnown = level !== undefined && size !== undefined;
  const found = boundsProblem(types, domain, { level: level ?? Infinity, size: size ?? Infinity }, fresh && isKnown);
  if (found) checker.report(found.span, found.problem);
}

function checkFresh(checker: Checker, { name }: VariableSymbol, part: Domain): void {
  if (part.kind === 'set' && isExtendedSet(part.type) && !isFinite(checker, part.element)) {
    checker.report(name, problems.infiniteType(nameOfType(part.element.type)));
  } else if (part.kind === 'array' && part.indices.some(({ type, within }) => !within && type.kind !== 'enum')) {
    checker.report(name, problems.missingIndexSet(name.text));
  } else if (!isVariable(part.type) && part.kind !== 'scalar' && part.kind !== 'set') {
    checker.report(name, problems.localWithoutValue(name.text));
  }
}

export function checkLevels(checker: Checker, types: ModelTypes): void {
  for (const [name, symbol] of checker.facts.symbols) {
    if (
      symbol.kind !== 'variable' ||
      symbol.name !== name ||
      !symbol.declaration ||
      !isRich(symbol.type) ||
      isAbstract(symbol.type)
    )
      continue;
    const fresh = !symbol.value && isVariable(symbol.type);
    for (const part of partsOf(symbol.domain!)) {
      if (part.kind === 'term') checkBounds(checker, types, part, fresh);
      if (fresh) checkFresh(checker, symbol, part);
    }
  }
}
