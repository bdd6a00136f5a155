/**
 * The operations that the language defines by functions of its own: `bundled/supplied.mzn`, and those that are written
 * for one type. They are checked and translated as the modeller's generic functions are, so no back end knows them.
 */
import SOURCE from '../../bundled/supplied.mzn?raw';
import type { Span } from '../../source.ts';
import { type FunctionItem, parse } from '../../syntax/index.ts';
import { builtinNamed } from '../builtin-table.ts';
import type { Checker, Scope } from '../checker.ts';
import { functionSymbol } from '../declare.ts';
import { resolveSignature } from '../functions.ts';
import { type Match, matches, type Operand } from '../overloads.ts';
import type { FunctionSymbol } from '../symbols.ts';
import { isRich, type Type } from '../types.ts';
import { KEYS, keysDefinition } from './keys.ts';
import { isOrdered, orderDefinition } from './order.ts';

let texts: Map<string, string> | undefined;

function textFor(name: string): string | undefined {
  if (!texts) {
    texts = new Map();
    for (const item of parse({ name: '', text: SOURCE }).tree.items as FunctionItem[]) {
      const text = `/** ${item.doc!.trim()} */\n${SOURCE.slice(item.start, item.end)};\n`;
      texts.set(item.name.text, (texts.get(item.name.text) ?? '') + text);
    }
  }
  return texts.get(name);
}

/** In the text, `@x` is a local whose name no declaration has. */
export function supply(checker: Checker, text: string, use: Span): FunctionSymbol[] {
  if (!checker.supplied.has(text)) {
    const { names, constructors } = checker.globals;
    const free = (name: string): string => (names.has(name) || constructors.has(name) ? free(`${name}_`) : name);
    const written = text.replace(/'[^']*'|@(\w+)/g, (whole, name) => (name ? free(name) : whole));
    const items = checker.program.supply(written, use).tree.items as FunctionItem[];
    const symbols = items.map((item) => ({ ...functionSymbol(item), supplied: true }));
    for (const symbol of symbols) resolveSignature(checker, symbol);
    checker.supplied.set(text, symbols);
  }
  return checker.supplied.get(text)!;
}

/** What a name means for extended values or terms, where nothing else gives it a meaning. */
export function suppliedMatch(
  checker: Checker,
  name: string,
  operands: Operand[],
  use: Span,
  scope: Scope,
): Match<FunctionSymbol> | undefined {
  const first = operands.at(0)?.type;
  const { owner } = scope;
  if (name === 'cells' && owner?.supplied) return matches([owner], operands).at(0);
  if (name === KEYS && scope.owner?.supplied)
    return matches(supply(checker, keysDefinition(checker, first!), use), operands).at(0);
  if (!operands.some(({ type }) => isRich(type))) return undefined;
  const text = name === '<' && first?.kind === 'union' ? orderDefinition(first.symbol) : textFor(name);
  const found = text ? matches(supply(checker, text, use), operands).at(0) : undefined;
  const type: Type | undefined = found?.bindings.get('$T');
  if (type?.kind !== 'extended' && type?.kind !== 'union') return undefined;
  return builtinNamed(name).orders && !isOrdered(type) ? undefined : found;
}
