/** Lets a generator range over a list: a union with one constructor for its end, and one for an element and the rest. */
import { quoteName } from '../../syntax/index.ts';
import type { Generator } from '../../syntax/tree.ts';
import type { Checker, Scope } from '../checker.ts';
import { specialise } from '../functions.ts';
import { supply } from '../supplied/supplied.ts';
import type { ConstructorSymbol, Domain } from '../symbols.ts';
import { recordImpliedCall } from '../termination.ts';
import { type Type, withInst } from '../types.ts';
import { generalised } from './arguments.ts';

function linkOf(type: Type): ConstructorSymbol | undefined {
  if (type.kind !== 'union' || type.symbol.constructors.length !== 2) return undefined;
  const [end, link] = type.symbol.constructors.toSorted((a, b) => a.fields.length - b.fields.length);
  const isRest = link.fields.map(({ domain }) => domain.kind === 'term' && domain.union === type.symbol);
  return end.fields.length === 0 && String(isRest) === 'false,true' ? link : undefined;
}

/** For each place that the list may have: whether it does, and its element there. A `case` here needs no other branch. */
function cellsText(link: string): string {
  return `function array[int] of tuple(var bool, var $E): cells(var $T: @list, var bool: @reached) =
  if ub(bool2int(@list is ${link})) = 0 then []
  else
    let { var bool: @here = @reached /\\ @list is ${link} } in
    [(@here, case @list of ${link}(@first, _) => @first endcase)] ++
    cells(case @list of ${link}(_, @rest) => @rest endcase, @here)
  endif;`;
}

/** Gives the domain of the elements, for a source that is a list. */
export function rangeOverList(checker: Checker, generator: Generator, scope: Scope): Domain | undefined {
  const { source } = generator;
  const type = checker.typeOf(source);
  const link = generator.assignment ? undefined : linkOf(type);
  if (!link) return undefined;
  const { domain } = link.fields[0];
  const [cells] = supply(checker, cellsText(quoteName(link.name.text)), source);
  const callee = specialise(
    checker,
    cells,
    new Map([
      ['$T', generalised(withInst(type, false))],
      ['$E', domain.type],
    ]),
  );
  checker.facts.listCells.set(generator, callee);
  recordImpliedCall(checker, callee, source, scope);
  return domain;
}
