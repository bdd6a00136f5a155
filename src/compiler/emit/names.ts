/** Chooses the names in generated code, so that none collides with the modeller's or with MiniZinc's. */
import type { Analysis } from '../check/check.ts';
import { needsRespelling } from '../check/declare.ts';
import type { ModelSymbol } from '../check/symbols.ts';
import { library } from '../library/standard.ts';
import { isKeyword, quoteName } from '../syntax/index.ts';

const OPERATOR_WORDS = new Map(
  Object.entries({
    '+': 'plus',
    '-': 'minus',
    '*': 'times',
    '/': 'over',
    '^': 'power',
    '=': 'equals',
    '!=': 'differs',
    '<': 'less',
    '<=': 'at_most',
    '>': 'greater',
    '>=': 'at_least',
    '/\\': 'and',
    '\\/': 'or',
    '->': 'implies',
    '<-': 'implied',
    '<->': 'iff',
    '++': 'concat',
    '..': 'range',
  }),
);

/** The name as a part of an unquoted identifier. */
export function wordFor(text: string): string {
  return OPERATOR_WORDS.get(text) ?? text.replace(/\W+/g, '_').replace(/^(?![A-Za-z])/, 'x');
}

/** Only the instances of a generic union are written out. */
const isTemplate = (symbol: ModelSymbol): boolean =>
  symbol.kind === 'constructor' ? isTemplate(symbol.owner) : symbol.kind === 'union' && !!symbol.instance;

export class Names {
  /** For each generated name, the modeller's word for it. */
  readonly meanings: Record<string, string> = {};
  private readonly analysis: Analysis;
  private readonly written = new Set<string>();
  private readonly taken = new Set<string>();
  private readonly ofSymbols = new Map<ModelSymbol, string>();
  private readonly locals = new Map<string, string>();
  /** Every name that `fresh` has given, and how often each stem was used in the current item. */
  private readonly inline = new Set<string>();
  private counts = new Map<string, number>();

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    const { files, supplied } = analysis.program;
    for (const { tree } of [...files, ...supplied.values()])
      for (const name of tree.identifiers) this.written.add(name);
    const { names, constructors } = analysis.globals;
    for (const symbol of [...names.values(), ...constructors.values()]) if (!isTemplate(symbol)) this.of(symbol);
  }

  private isReserved(name: string): boolean {
    return this.taken.has(name) || isKeyword(name) || name in library.entries || /^(_|mzn_)/.test(name);
  }

  private take(name: string, meaning?: string): string {
    this.taken.add(name);
    if (meaning && name !== meaning && name.includes('_')) this.meanings[name] = meaning;
    return name;
  }

  /** A new top-level name. */
  unique(stem: string, meaning?: string): string {
    const base = wordFor(stem.replace(/\)+$/, '')).replace(/^mzn_/, 'my_');
    let name = base;
    for (let n = 2; this.isReserved(name) || this.written.has(name) || this.inline.has(name); n++) {
      name = `${base}_${n}`;
    }
    return this.take(name, meaning);
  }

  /** The modeller's own name where that is safe, and otherwise one like it. */
  claim(text: string, clashes: boolean, suffix = ''): string {
    const safe = !clashes && wordFor(text) === text && !this.isReserved(text);
    return safe ? this.take(text) : this.unique(`${wordFor(text.replace(/\)+$/, ''))}_${suffix}`, text);
  }

  of(symbol: ModelSymbol): string {
    if (!this.ofSymbols.has(symbol)) this.ofSymbols.set(symbol, this.choose(symbol));
    return this.ofSymbols.get(symbol)!;
  }

  private choose(symbol: ModelSymbol): string {
    const { text } = symbol.name;
    const { globals, facts } = this.analysis;
    if (symbol.kind === 'member' && needsRespelling(text)) return this.claim(text, true);
    if (!['extended', 'constant', 'union', 'constructor'].includes(symbol.kind)) return quoteName(text);
    const isFunction = symbol.kind === 'constructor' && symbol.fields.length > 0;
    const shared = (globals.names.get(text) ?? symbol) !== symbol || globals.functions.has(text);
    return this.claim(
      text,
      shared || (!isFunction && facts.localNames.has(text)),
      symbol.kind === 'union' ? 'var' : '',
    );
  }

  /** A local name for use among the modeller's own code. It differs from all others in the current item. */
  fresh(stem: string): string {
    for (;;) {
      const count = (this.counts.get(stem) ?? 0) + 1;
      this.counts.set(stem, count);
      const name = count === 1 ? stem : `${stem}${count}`;
      if (this.written.has(name) || this.isReserved(name)) continue;
      this.inline.add(name);
      return name;
    }
  }

  /** Lowers one item, with a numbering of its own. */
  inItem<T>(work: () => T): T {
    const outer = this.counts;
    this.counts = new Map();
    const result = work();
    this.counts = outer;
    return result;
  }

  /** A helper's local. A helper may quote a type's set or a constant, so it must hide no top-level name. */
  local(stem: string): string {
    if (!this.locals.has(stem)) {
      const { names, functions } = this.analysis.globals;
      let name = stem;
      while (names.has(name) || functions.has(name) || this.taken.has(name) || this.inline.has(name)) name += '_';
      this.locals.set(stem, name);
    }
    return this.locals.get(stem)!;
  }
}
