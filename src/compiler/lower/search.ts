/** The integers on which a search annotation branches, for extended values and terms. */
import { type Domain, partsOf } from '../check/symbols.ts';
import { isFinite } from '../check/type-declarations.ts';
import {
  arrayOf,
  contains,
  type ExtendedType,
  isRich,
  isStruct,
  isVariable,
  type Type,
  type UnionType,
  withInst,
} from '../check/types.ts';
import { binary, call, chain, type Code, field, list, local, number } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { defaultOf } from '../encoding.ts';
import { quoteName } from '../syntax/index.ts';
import { keysOf, numericKind, rankOf } from './extended/order.ts';
import { flagsOf } from './extended/values.ts';
import { define, helper, helperOf } from './helpers.ts';
import { type Context, fresh } from './lowering.ts';
import { fieldName } from './types.ts';
import { cellAlias, cellsOf, familyOf, familyType } from './union/layout.ts';

const CELL = local('cell');

/** The shape comes first: each cell's constructor, in preorder and rising as declared. Then come the fields. */
function termVariables(cx: Context, given: UnionType, terms: Code): Code {
  const type = familyType(cx, given);
  const { flags, fields } = familyOf(cx, type.symbol);
  const name = helperOf(cx, type, 'search', (name, top) => {
    const ranks = [...flags].map(([constructor, flag]): [Code, Code] => {
      const { constructors } = constructor.owner;
      return [
        field(CELL, flag),
        number(constructors.indexOf(constructor) - constructors.indexOf(defaultOf(constructors))),
      ];
    });
    const rank = rankOf(top, ranks);
    const parts = fields.flatMap(({ name, domain }): Code[] => {
      const part = field(CELL, name);
      if (domain.type.kind === 'extended') {
        return numericKind(domain.type) === 'int' ? [keysOf(top, domain.type, list([part]))] : [];
      }
      return ['int', 'bool', 'enum'].includes(domain.type.kind) ? [list([binary(part, '+', '0')])] : [];
    });
    const body = mzn`
      let { array[int] of ${cellAlias(top, type)}: @cells = [@cell | @t in @terms, @cell in ${cellsOf(top, type, local('t'))}] } in
      [${rank} | @cell in @cells]${parts.length ? mzn` ++ [@x | @cell in @cells, @x in ${chain('++', parts, '[]')}]` : ''}`;
    return define(top, { name, parameters: { terms: arrayOf(type) }, result: 'array[int] of var int', body });
  });
  return call(name, terms);
}

export function searchVariables(cx: Context, type: Type, values: Code): Code {
  const element = withInst(type.kind === 'array' ? type.element : type, true);
  const array = type.kind === 'array' ? call('array1d', values) : list([values]);
  return element.kind === 'union' ? termVariables(cx, element, array) : keysOf(cx, element as ExtendedType, array);
}

/** The flags inside a value, or the integer fields of its terms, as an array. */
function cellsInside(cx: Context, kind: 'flag' | 'number', type: Type, value: Code): Code {
  if (!isRich(type) || !isVariable(type)) return '[]';
  const within = (part: Type, code: Code): Code => cellsInside(cx, kind, part, code);
  if (isStruct(type)) {
    const parts = type.fields.map((part) => within(part.type, field(value, fieldName(type.kind, part.name))));
    return chain('++', parts, '[]');
  }
  const own = (flags: Iterable<string>, numbers: Code[], holder: Code): Code => {
    const cells = kind === 'flag' ? [...flags].map((flag) => field(holder, flag)) : numbers;
    return cells.length > 0 ? list(cells) : '[]';
  };
  if (type.kind === 'extended') return own(flagsOf(type.symbol), [], value);
  if (type.kind !== 'array' && type.kind !== 'union') return '[]';
  const [part, cell] = [fresh(cx, 'each'), fresh(cx, kind)];
  let inside: Code;
  if (type.kind === 'array') inside = within(type.element, part);
  else {
    const { flags, fields } = familyOf(cx, type.symbol);
    const numbers = fields.flatMap(({ name, domain: { type } }): Code[] => {
      if ((type.kind !== 'int' && type.kind !== 'enum') || type.optional) return [];
      return [type.kind === 'enum' ? call('enum2int', field(part, name)) : field(part, name)];
    });
    const inFields = fields.map(({ name, domain }) => within(withInst(domain.type, true), field(part, name)));
    inside = chain('++', [own(flags.values(), numbers, part), ...inFields], '[]');
  }
  const parts = type.kind === 'array' ? value : cellsOf(cx, type, value);
  return inside === '[]' ? inside : mzn`[${cell} | ${part} in ${parts}, ${cell} in ${inside}]`;
}

function isUnbounded(cx: Context, domain: Domain): boolean {
  return partsOf(domain).some((part) => {
    if (part.kind === 'term') return familyOf(cx, part.union).fields.some((slot) => isUnbounded(cx, slot.domain));
    return part.kind === 'scalar' && !isFinite(cx, part);
  });
}

/**
 * The search for a model that gives none: shapes and constants before numbers. Gecode would label the integers first,
 * and try every value of one whose meaning still depends on a flag. With unbounded integers that never ends, so such
 * a model always has this search. Any other has it only on request, since not every solver gains from it. An
 * optimisation then halves bounded fields from below, which spares it most of its small steps.
 */
export function defaultSearch(cx: Context, objective?: Type): Code | undefined {
  const variables = cx.lowering.analysis.globals.variables.filter(({ type }) => isRich(type) && isVariable(type));
  const unbounded = variables.some(({ domain }) => isUnbounded(cx, domain!));
  // The constraints may leave the flags of a defined variable open too.
  const defined = variables.filter(
    ({ value, type }) => value && unbounded && !contains(type, ({ kind }) => kind === 'union'),
  );
  const open = variables.filter(({ value }) => !value);
  const parts = [...open, ...defined].map(({ name, type }) => cellsInside(cx, 'flag', type, quoteName(name.text)));
  if (unbounded && objective && cx.lowering.objective)
    parts.push(cellsInside(cx, 'flag', objective, cx.lowering.objective));
  const flags = chain('++', parts, '[]');
  if (flags === '[]') return undefined;
  return helper(cx, 'shapes_first', (name, top) => {
    // Chuffed crashes on a constant in a `bool_search`.
    if (unbounded) {
      return mzn`ann: ${name} = int_search([bool2int(@x) | @x in ${flags}], input_order, indomain_min)`;
    }
    const wanted = top.lowering.names.unique('use_shapes_first');
    const terms = objective ? open.filter(({ type }) => contains(type, ({ kind }) => kind === 'union')) : [];
    top.lowering.shapesFirst = { assignment: `${wanted} = true;`, optimisesTerms: terms.length > 0 };
    const fields = terms.map(({ name, type }) => cellsInside(cx, 'number', type, quoteName(name.text)));
    const numbers = chain('++', fields, '[]');
    const shapes = mzn`bool_search(${flags}, input_order, indomain_min)`;
    const search =
      numbers === '[]'
        ? shapes
        : mzn`
          seq_search([
            ${shapes},
            int_search(${numbers}, input_order, indomain_split)])`;
    return mzn`
      opt bool: ${wanted};
      ann: ${name} =
        if ${wanted} default false then ${search}
        else empty_annotation endif`;
  });
}
