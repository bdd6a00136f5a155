/** Checks the levels of term variables, and that every undefined variable can be represented. */
import { problems } from '../diagnostics/catalogue.ts';
import { countCells, MAX_CELLS, MAX_LEVEL } from '../encoding.ts';
import type { ModelTypes } from '../plan.ts';
import type { Checker } from './checker.ts';
import { integerValue } from './constants.ts';
import { type Domain, partsOf, type VariableSymbol } from './symbols.ts';
import { isFinite } from './type-declarations.ts';
import { isExtendedSet, isRich, isVariable, nameOfType } from './types.ts';

function checkLevel(checker: Checker, types: ModelTypes, domain: Domain & { kind: 'term' }, fresh: boolean): void {
  const { union, level, syntax } = domain;
  const name = union.name.text;
  if (union.minLevel === Infinity) return;
  if (!level && union.maxLevel === Infinity) {
    if (fresh) checker.report(syntax, problems.missingLevel(name, syntax, union.minLevel + 2));
    return;
  }
  const value = level ? integerValue(checker.facts, level) : union.maxLevel;
  if (value === undefined) return;
  if (value < union.minLevel) checker.report(level!, problems.levelTooSmall(name, value, union.minLevel));
  else if (fresh) {
    const reach = Math.min(value, union.maxLevel);
    const cells = countCells(types, name, Math.min(reach, MAX_LEVEL));
    if (cells > MAX_CELLS) checker.report(level ?? syntax, problems.tooManyCells(name, value, cells, MAX_CELLS));
    else if (reach > MAX_LEVEL) checker.report(level ?? syntax, problems.levelTooLarge(value, MAX_LEVEL));
  }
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
    if (symbol.kind !== 'variable' || symbol.name !== name || !symbol.declaration || !isRich(symbol.type)) continue;
    const fresh = !symbol.value && isVariable(symbol.type);
    for (const part of partsOf(symbol.domain!)) {
      if (part.kind === 'term') checkLevel(checker, types, part, fresh);
      if (fresh) checkFresh(checker, symbol, part);
    }
  }
}
