/** Spells a fixed term. */
import type { ConstructorSymbol } from '../../check/symbols.ts';
import type { Type, UnionType } from '../../check/types.ts';
import type { Style } from '../../core/core.ts';
import { type Code, conditional, field, letIn, local } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { defaultOf } from '../../encoding.ts';
import type { Context } from '../context.ts';
import { pieces, spelling } from '../values/spelling.ts';
import { isChild } from './family.ts';
import { cellAlias, cellAt, childOf, familyOf } from './layout.ts';

/** `term` may be mentioned several times, and `show` spells an argument. */
export function showTerm(
  cx: Context,
  type: UnionType,
  term: Code,
  style: Style,
  show: (type: Type, value: Code) => Code,
): Code {
  const family = familyOf(cx, type.symbol);
  const { constructors } = type.symbol;
  const json = style === 'showJSON';
  const partsOf = (constructor: ConstructorSymbol, cell: Code): (string | { code: Code; child?: true })[] => {
    const { text } = constructor.name;
    const slots = family.slotsOf.get(constructor)!;
    if (slots.length === 0) return [spelling(text, style)];
    const args = slots.flatMap((slot, at) => {
      const value = isChild(slot) ? childOf(cx, type, term, slot) : field(cell, slot.name);
      const code = show(slot.domain.type, value);
      return [at > 0 ? ', ' : '', isChild(slot) ? { code, child: true as const } : { code }];
    });
    return [json ? `{"c":${JSON.stringify(text)}, "args":[` : `${spelling(text, style)}(`, ...args, json ? ']}' : ')'];
  };
  const byConstructor = (cell: Code, text: (constructor: ConstructorSymbol) => Code): Code => {
    const flagged = constructors.filter((one) => family.flags.has(one));
    const branches = flagged.map((one): [Code, Code] => [field(cell, family.flags.get(one)!), text(one)]);
    return conditional(branches, text(defaultOf(constructors)), '\n');
  };
  const head = field(term, 'head');
  if (!family.linear) return byConstructor(head, (one) => pieces(...partsOf(one, head)));

  // A list may be too long for recursion: write what precedes each cell's child, then what follows it.
  const cell = local('cell');
  const side = (before: boolean): Code =>
    byConstructor(cell, (one) => {
      const parts = partsOf(one, cell);
      const at = parts.findIndex((part) => typeof part !== 'string' && part.child);
      return pieces(...(at < 0 ? (before ? parts : []) : before ? parts.slice(0, at) : parts.slice(at + 1)));
    });
  const linked = byConstructor(cell, (one) => String(family.children[0].usedBy.includes(one)));
  const items = [
    mzn`array[int] of ${cellAlias(cx, type)}: @all = [${cellAt(cx, type, term, local('i'))} | @i in 0..${term}.head.size]`,
    mzn`int: @last = min([@i | @i in index_set(@all), @cell = @all[@i] where not ${linked}])`,
  ];
  const texts = (before: boolean): Code => mzn`[${side(before)} | @i in 1..@last, @cell = @all[@i]]`;
  return letIn(items, mzn`concat(${texts(true)} ++ reverse(${texts(false)}))`, '\n');
}
