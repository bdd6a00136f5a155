/** Translates the top-level items that use an extension. */
import { hasAnnotation } from '../check/facts.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { isRich, isVariable } from '../check/types.ts';
import type { Core } from '../core/core.ts';
import { block, type Code, copy, joined, quoted, tight } from '../emit/code.ts';
import { lexicographicSolve } from '../emit/lexicographic.ts';
import { replaced, splice } from '../emit/splice.ts';
import { mzn } from '../emit/template.ts';
import type { Span } from '../source.ts';
import type { Declaration, Expr, Item, Solve } from '../syntax/index.ts';
import { type Context, expression, inContext, newValue, post, typeText } from './context.ts';
import { objectiveKey } from './extended/order.ts';
import { declareExtended } from './extended/values.ts';
import { annotationsOf, asWritten, bracketedLike } from './spliced.ts';
import { declareUnion } from './terms/terms.ts';
import { domainText, inferredText } from './types.ts';
import { holds } from './values/domains.ts';
import { defaultSearch } from './values/search.ts';
import { behindPlainName, opaqueArray, opaqueParameter } from './workarounds/printing.ts';

const OUTPUT_ANNOTATIONS = new Set(['output', 'add_to_output', 'no_output']);

function contextOf(cx: Context, { declaration }: VariableSymbol): Context {
  return { ...cx, fixed: hasAnnotation(declaration!, 'output_only') };
}

function definitionOf({ translation }: Context, symbol: VariableSymbol): Core | undefined {
  const value = translation.core.definitionOf(symbol);
  return value && translation.effects.learnt(value);
}

/** The item that holds a given value to its declared domain, if it could lie outside. */
function domainCheck(cx: Context, symbol: VariableSymbol): Code[] {
  const { name, domain, type } = symbol;
  const value = definitionOf(cx, symbol);
  if (!value || cx.fixed || cx.translation.effects.confinement.isConfined(value, domain!)) return [];
  const inside = holds(cx, domain!, { code: copy(name), variable: isVariable(type) });
  const message = quoted(`The value of ${name.text} lies outside its declared type`);
  return [block(['constraint ', isVariable(type) ? inside : mzn`assert(${inside}, ${message})`], symbol.value)];
}

/** A variable's definition, or new variables for it. */
function valueOf(cx: Context, symbol: VariableSymbol): Code {
  const { name, type, domain } = symbol;
  const value = definitionOf(cx, symbol);
  const code = value ? expression(cx, value) : newValue(cx, domain!);
  if (!isVariable(type) || cx.fixed) return code;
  const opaque = opaqueParameter(cx, type, value, code);
  return isRich(type) ? behindPlainName(cx, name.text, opaqueArray(cx, type, value, opaque)) : opaque;
}

function declaration(cx: Context, item: Declaration, symbol: VariableSymbol): Code {
  const given = item.value || (!symbol.value && isVariable(symbol.type));
  const value = given ? [' = ', valueOf(cx, symbol)] : '';
  const annotations = item.annotations.filter((one) => one.kind !== 'identifier' || !OUTPUT_ANNOTATIONS.has(one.name));
  const type =
    item.type.kind === 'any-type' ? inferredText(cx, inContext(cx, symbol.type)) : domainText(cx, symbol.domain!);
  const whole = [block(type, item.type), ': ', copy(item.name), annotationsOf(cx, annotations), value];
  return joined([whole, ...domainCheck(cx, symbol)], ';\n');
}

function solveItem(cx: Context, item: Solve): Code {
  const { translation } = cx;
  const objective = item.objective && translation.effects.learnt(translation.core.objectiveOf(item)!);
  const type = objective?.type;
  const ordered = translation.core.keysOf(item);
  const name = type?.kind === 'extended' || ordered ? translation.names.unique('objective_value') : undefined;
  translation.objective = name;
  const search = item.annotations.length === 0 ? defaultSearch(cx, type) : undefined;
  const parts = item.annotations.map((one): [Span, Code] => [one, tight(asWritten(cx, one))]);
  if (search) parts.push([{ ...item, end: item.start + 'solve'.length }, ['solve :: ', search]]);
  if (!objective) return replaced(item, parts);
  const value = bracketedLike(item.objective!, expression(cx, objective));
  if (ordered) {
    translation.temporaries.set(ordered.value, name!);
    const keys = expression(cx, translation.effects.learnt(ordered.keys));
    const { code, freeSearch } = lexicographicSolve(
      translation.names,
      item,
      keys,
      search ? [search] : parts.map(([, one]) => one),
    );
    translation.freeSearch = freeSearch;
    return [typeText(cx, ordered.value.type), `: ${name} = `, value, ';\n', code];
  }
  if (type?.kind !== 'extended' || !name) return replaced(item, [...parts, [item.objective!, value]]);
  const solve = replaced(item, [...parts, [item.objective!, objectiveKey(cx, type, name)]]);
  return [typeText(cx, { ...type, variable: true }), `: ${name} = `, value, ';\n', solve];
}

/** The item as it is written, but for one of its expressions. */
function withValue(cx: Context, item: Item, value: Expr | undefined, code: () => Code): Code {
  return splice(item, (child) => (child === value ? bracketedLike(child, code()) : asWritten(cx, child)));
}

/** Without the last semicolon. Functions are written elsewhere, once their uses are known. */
export function translateItem(top: Context, item: Item): Code {
  const { known, core, effects } = top.translation;
  const cx = { ...top, amongLocals: true };
  const symbol = known.symbolOf(item);
  if (item.kind === 'extended' && symbol?.kind === 'extended') return declareExtended(top, symbol);
  if (item.kind === 'union' && symbol?.kind === 'union') {
    const declared = top.translation.analysis.globals.unions.filter((union) => union.item === item);
    return joined(
      declared.map((union) => declareUnion(top, union)),
      ';\n',
    );
  }
  if (item.kind === 'alias' && symbol?.kind === 'alias' && isRich(symbol.domain!.type)) {
    return ['type ', copy(item.name), ' = ', domainText(top, symbol.domain!)];
  }
  if ((item.kind === 'declaration' || item.kind === 'assignment') && symbol?.kind === 'variable') {
    const inner = contextOf(item.value ? cx : top, symbol);
    if (item.kind === 'declaration' && isRich(symbol.type)) return declaration(inner, item, symbol);
    return withValue(inner, item, item.value, () => valueOf(inner, symbol));
  }
  if (item.kind === 'constraint')
    return withValue(cx, item, item.condition, () => post(cx, effects.learnt(core.conditionOf(item))));
  if (item.kind === 'solve') return solveItem(cx, item);
  return splice(item, (child) => asWritten({ ...cx, fixed: item.kind === 'output' }, child));
}
