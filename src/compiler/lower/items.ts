/** Lowers the top-level items that use an extension. */
import { hasAnnotation } from '../check/facts.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { isRich, isVariable } from '../check/types.ts';
import { block, type Code, copy, joined, letIn, quoted, tight } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import type { Span } from '../source.ts';
import type { Assignment, Declaration, Expr, Item, Solve } from '../syntax/index.ts';
import { mapArray } from './convert.ts';
import { holds, newValue } from './domains.ts';
import { lower, lowerNode } from './expressions.ts';
import { objectiveKey } from './extended/order.ts';
import { declareExtended } from './extended/values.ts';
import { annotationsOf } from './lets.ts';
import { helper } from './helpers.ts';
import { wordFor } from '../emit/names.ts';
import { type Context, fresh, inContext, typeOf } from './lowering.ts';
import { post } from './post.ts';
import { defaultSearch } from './search.ts';
import { replaced, splice } from '../emit/splice.ts';
import { binding, domainText, inferredText, typeText } from './types.ts';
import { declareUnion } from './union/terms.ts';

const OUTPUT_ANNOTATIONS = new Set(['output', 'add_to_output', 'no_output']);

function contextOf(cx: Context, { declaration, domain }: VariableSymbol): Context {
  return { ...cx, anonymous: domain, fixed: hasAnnotation(declaration!, 'output_only') };
}

/** The item that holds a given value to its declared domain, if it could lie outside. */
function domainCheck(cx: Context, { name, domain, value, type }: VariableSymbol): Code[] {
  if (!value || cx.fixed || !isRich(type) || cx.lowering.effects.isConfined(value, domain!)) return [];
  const inside = holds(cx, domain!, { code: copy(name), variable: isVariable(type) });
  const message = quoted(`The value of ${name.text} lies outside its declared type`);
  return [block(['constraint ', isVariable(type) ? inside : mzn`assert(${inside}, ${message})`], value)];
}

/** A variable's value, in a form from which MiniZinc can build its output without crashing. */
function printable(cx: Context, symbol: VariableSymbol, code: Code): Code {
  const { name, type, value } = symbol;
  if (!isRich(type) || !isVariable(type) || cx.fixed) return code;
  // It would try to evaluate an array's definition again, with its own parameter copies of our functions.
  const computed = type.kind === 'array' && value && value.kind !== 'array' && value.kind !== 'comprehension';
  const array = computed ? fresh(cx, 'computed') : undefined;
  const opaque = array
    ? letIn(
        [binding(cx, type, array, code)],
        mapArray(array, (one) => one),
      )
    : code;
  // A record with a quoted name must only stand for another.
  const word = wordFor(name.text);
  if (word === name.text) return opaque;
  return helper(cx, `${word}_value`, (own) => ['any: ', own, ' = ', opaque], `value of ${name.text}`, name.text);
}

function lowerDeclaration(top: Context, item: Declaration): Code {
  const symbol = top.facts.variable(item.name);
  const cx = contextOf(top, symbol);
  const domain = symbol.domain!;
  if (!isRich(symbol.type)) return splice(item, (child) => lowerNode(cx, child));
  const isNew = !symbol.value && isVariable(symbol.type);
  const value = item.value ? lower(cx, item.value) : isNew ? newValue(cx, domain) : undefined;
  const annotations = item.annotations.filter((one) => one.kind !== 'identifier' || !OUTPUT_ANNOTATIONS.has(one.name));
  const type = item.type.kind === 'any-type' ? inferredText(cx, inContext(cx, symbol.type)) : domainText(cx, domain);
  const declared = [block(type, item.type), ': ', copy(item.name), annotationsOf(cx, annotations)];
  return joined([[declared, value ? [' = ', printable(cx, symbol, value)] : ''], ...domainCheck(cx, symbol)], ';\n');
}

function lowerAssignment(cx: Context, item: Assignment): Code {
  const symbol = cx.facts.symbols.get(item.name);
  if (symbol?.kind !== 'variable') return splice(item, (child) => lowerNode(cx, child));
  const inner = contextOf(cx, symbol);
  return splice(item, (child) => printable(inner, symbol, lowerNode(inner, child)));
}

function lowerSolve(cx: Context, item: Solve): Code {
  const { objective, annotations } = item;
  const type = objective && typeOf(cx, objective);
  const name = type?.kind === 'extended' ? cx.lowering.names.unique('objective_value') : undefined;
  cx.lowering.objective = name;
  const search = annotations.length === 0 ? defaultSearch(cx, type) : undefined;
  const keyword = { ...item, end: item.start + 'solve'.length };
  const parts = annotations.map((one): [Span, Code] => [one, tight(lowerNode(cx, one))]);
  if (search) parts.push([keyword, ['solve :: ', search]]);
  if (!objective) return replaced(item, parts);
  if (type?.kind !== 'extended' || !name) return replaced(item, [...parts, [objective, lower(cx, objective)]]);
  const solve = replaced(item, [...parts, [objective, objectiveKey(cx, type, name)]]);
  return [typeText(cx, { ...type, variable: true }), `: ${name} = `, lower(cx, objective), ';\n', solve];
}

/** Without the last semicolon. Functions are written elsewhere, once their uses are known. */
export function lowerItem(cx: Context, item: Item): Code {
  const symbol = 'name' in item ? cx.facts.symbols.get(item.name) : undefined;
  if (item.kind === 'extended' && symbol?.kind === 'extended') return declareExtended(cx, symbol);
  if (item.kind === 'union' && symbol?.kind === 'union') return declareUnion(cx, symbol);
  if (item.kind === 'alias' && symbol?.kind === 'alias' && isRich(symbol.domain!.type)) {
    return ['type ', copy(item.name), ' = ', domainText(cx, symbol.domain!)];
  }
  switch (item.kind) {
    case 'declaration':
      return lowerDeclaration(cx, item);
    case 'assignment':
      return lowerAssignment(cx, item);
    case 'constraint':
      return splice(item, (child) => (child === item.condition ? post(cx, child as Expr) : lowerNode(cx, child)));
    case 'solve':
      return lowerSolve(cx, item);
    case 'output':
      return splice(item, (child) => lowerNode({ ...cx, fixed: true }, child));
    default:
      return splice(item, (child) => lowerNode(cx, child));
  }
}
