/** Decides which type's constant is meant, where several types declare its name. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Identifier } from '../syntax/tree.ts';
import type { Checker } from './checker.ts';
import type { Expectation } from './expectations.ts';
import { fitsAnyInst } from './relations.ts';
import type { ConstantSymbol } from './symbols.ts';
import { resolveExtended } from './type-declarations.ts';
import { extendedType, type Type } from './types.ts';

/** Where none fits, the context reports the first. */
export function constantFor(checker: Checker, node: Identifier, expected: Expectation): ConstantSymbol {
  const all = checker.globals.constants.get(node.name)!;
  if (all.length === 1) return all[0];
  const fitting = all.filter(({ owner }) => expected.admits(extendedType(resolveExtended(checker, owner))));
  if (fitting.length > 1)
    checker.report(
      node,
      problems.ambiguousConstant(
        node.name,
        fitting.map(({ name, owner }) => ({ name, type: owner.name.text })),
      ),
    );
  return fitting[0] ?? all[0];
}

export function constantIn({ globals }: Checker, first: ConstantSymbol, subject: Type): ConstantSymbol {
  return (
    globals.constants.get(first.name.text)!.find(({ owner }) => fitsAnyInst(extendedType(owner), subject)) ?? first
  );
}
