/** The integers on which a search annotation branches, for extended values and terms. */
import { type Domain, partsOf } from '../../check/symbols.ts';
import { contains, type ExtendedType, isRich, isStruct, isVariable, type Type, withInst } from '../../check/types.ts';
import { fieldName } from '../../emit/arrays.ts';
import { call, chain, type Code, field, list } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { quoteName } from '../../syntax/index.ts';
import { type Context, fresh } from '../context.ts';
import { asNumber, keysOf } from '../extended/order.ts';
import { flagsOf } from '../extended/values.ts';
import { helper } from '../helpers.ts';
import { cellsInTerm, fieldDomains, termVariables } from '../terms/search.ts';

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
  const own = (flags: Code[], numbers: Code[]): Code => {
    const cells = kind === 'flag' ? flags : numbers;
    return cells.length > 0 ? list(cells) : '[]';
  };
  if (type.kind === 'extended')
    return own(
      flagsOf(type.symbol).map((flag) => field(value, flag)),
      [],
    );
  if (type.kind !== 'array' && type.kind !== 'union') return '[]';
  const [part, cell] = [fresh(cx, 'each'), fresh(cx, kind)];
  const across = (parts: Code, inside: Code): Code =>
    inside === '[]' ? inside : mzn`[${cell} | ${part} in ${parts}, ${cell} in ${inside}]`;
  if (type.kind === 'array') return across(value, within(type.element, part));
  const { cells, flags, fields } = cellsInTerm(cx, type, value, part);
  const numbers = fields.filter(([{ kind }]) => kind === 'int' || kind === 'enum').map((one) => asNumber(...one));
  return across(cells, chain('++', [own(flags, numbers), ...fields.map((one) => within(...one))], '[]'));
}

function isUnbounded(cx: Context, domain: Domain): boolean {
  return partsOf(domain).some((part) => {
    if (part.kind === 'term') return fieldDomains(cx, part.union).some((inner) => isUnbounded(cx, inner));
    return part.kind === 'scalar' && !cx.translation.known.isFinite(part);
  });
}

/**
 * The search for a model that gives none: shapes and constants before numbers. Gecode would label the integers first,
 * and try every value of one whose meaning still depends on a flag. With unbounded integers that never ends, so such
 * a model always has this search. Any other has it only on request, since not every solver gains from it. An
 * optimisation then halves bounded fields from below, which spares it most of its small steps.
 */
export function defaultSearch(cx: Context, objective?: Type): Code | undefined {
  const variables = cx.translation.analysis.globals.variables.filter(({ type }) => isRich(type) && isVariable(type));
  const unbounded = variables.some(({ domain }) => isUnbounded(cx, domain!));
  // The constraints may leave the flags of a defined variable open too.
  const defined = variables.filter(
    ({ value, type }) => value && unbounded && !contains(type, ({ kind }) => kind === 'union'),
  );
  const open = variables.filter(({ value }) => !value);
  const parts = [...open, ...defined].map(({ name, type }) => cellsInside(cx, 'flag', type, quoteName(name.text)));
  if (unbounded && objective && cx.translation.objective)
    parts.push(cellsInside(cx, 'flag', objective, cx.translation.objective));
  const flags = chain('++', parts, '[]');
  if (flags === '[]') return undefined;
  return helper(cx, 'shapes_first', (name, top) => {
    // Chuffed crashes on a constant in a `bool_search`.
    if (unbounded) {
      return mzn`ann: ${name} = int_search([bool2int(@x) | @x in ${flags}], input_order, indomain_min)`;
    }
    const wanted = top.translation.names.unique('use_shapes_first');
    const terms = objective ? open.filter(({ type }) => contains(type, ({ kind }) => kind === 'union')) : [];
    top.translation.shapesFirst = { assignment: `${wanted} = true;`, optimisesTerms: terms.length > 0 };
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
