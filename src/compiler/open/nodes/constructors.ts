/** Translates constructors and constants, and takes their values apart. */
import type { ConstructorSymbol } from '../../check/symbols.ts';
import type { Construct, Project } from '../../core/core.ts';
import { binary, block, call, type Code, conditional, letIn } from '../../emit/code.ts';
import { quoteName } from '../../syntax/index.ts';
import { type Context, coreOf, expression, fresh, operand, typeOf, varies } from '../context.ts';
import { constantAs } from '../extended/values.ts';
import { unconfined } from '../forms.ts';
import { argumentOf, construct } from '../terms/terms.ts';
import { binding, quotation } from '../types.ts';
import { confineNumber } from '../values/confine.ts';
import { confinedAs } from './lets.ts';
import { possibleDummiesIn } from './strictness.ts';

/** MiniZinc's stack holds only so many nested calls, so a long term is built in pieces of this depth. */
const CHUNK = 32;

function nestedTerm(cx: Context, node: Construct, depth: number, chunks: Code[]): Code {
  const variable = varies(cx, node);
  const args = node.args.map((arg) => {
    const value = unconfined(arg);
    if (
      value.kind === 'construct' &&
      value.args.length > 0 &&
      cx.guard.length + possibleDummiesIn(cx, value).length === 0
    ) {
      return block(nestedTerm(cx, value, depth + 1, chunks), value.span);
    }
    return confinedAs(cx, arg, variable, operand(cx, value));
  });
  const term = construct(cx, node.symbol as ConstructorSymbol, variable, args);
  if (depth % CHUNK !== 0) return term;
  const name = fresh(cx, 'piece');
  chunks.push(binding(cx, typeOf(cx, node), name, term));
  return name;
}

export function translateConstruct(cx: Context, node: Construct): Code {
  const { symbol, args, type } = node;
  if (symbol.kind === 'constant') return constantAs(cx, symbol, type.kind === 'extended' ? type.symbol : symbol.owner);
  if (args.length === 0) return cx.translation.names.of(symbol);
  const chunks: Code[] = [];
  const term = nestedTerm(cx, node, 1, chunks);
  return letIn(chunks, term, '\n');
}

export function translateProject(cx: Context, { subject, symbol, at }: Project): Code {
  const [code, variable] = [expression(cx, subject), varies(cx, subject)];
  if (symbol.kind === 'constructor') return argumentOf(cx, symbol, at, code, variable);
  const name = quoteName(symbol.name.text);
  const made = call(name, quotation(cx, coreOf(cx, symbol.argument), 'enum_argument'));
  const safe = variable
    ? confineNumber(cx, false, code, made, 'false')
    : conditional([[binary(code, 'in', made), code]], call('min', made));
  return call(`${name}^-1`, safe);
}
