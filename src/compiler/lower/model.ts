/** Puts the whole model together: each file's text with its translated items replaced, then the helpers. */
import type { FunctionSymbol, VariableSymbol } from '../check/symbols.ts';
import { withInst } from '../check/types.ts';
import type { CompileInput } from '../compilation.ts';
import { indexSets } from '../emit/arrays.ts';
import { assemble, type Rewrite } from '../emit/assemble.ts';
import { type Code, copy, joined, later, quoted } from '../emit/code.ts';
import type { Speller } from '../emit/default-output.ts';
import { lateCalls } from '../emit/late-calls.ts';
import { mzn } from '../emit/template.ts';
import { type Item, quoteName } from '../syntax/index.ts';
import { fixValue } from './convert.ts';
import { defineInstance, instanceOf } from './functions.ts';
import { lowerItem } from './items.ts';
import { type Context, fresh, type Lowering } from './lowering.ts';
import { defaultSearch } from './search.ts';
import { show } from './show.ts';
import { binding } from './types.ts';

/** The copies of a function, which are known only when all else is lowered. */
function functionItems(lowering: Lowering, item: Item & { kind: 'function' }): Code {
  const written = lowering.analysis.traits.translated.has(item) ? [] : [copy(item)];
  return later(() => joined([...written, ...lowering.instances.of(item).map(({ code }) => code!)], ';\n'));
}

function defineFunctions(lowering: Lowering): void {
  const { instances, names, top, analysis } = lowering;
  let done = 0;
  const drain = (): void => {
    for (; done < instances.all.length; done++) {
      const instance = instances.all[done];
      instance.code = names.inItem(() => defineInstance(top, instance));
    }
  };
  drain();
  // An unused function is still written, so that MiniZinc checks it. The library may call one on standard types.
  for (const symbol of [...analysis.globals.functions.values()].flat()) {
    if (analysis.traits.translated.has(symbol.item) && isWanted(lowering, symbol)) instanceOf(top, symbol, 'declared');
    drain();
  }
}

function isWanted({ instances }: Lowering, { item, name }: FunctionSymbol): boolean {
  return instances.of(item).length === 0 || /^(fzn|mzn)_/.test(name.text);
}

function spellerFor(cx: Context): Speller {
  const solved = ({ name, type }: VariableSymbol): Code => fixValue(cx, type, quoteName(name.text));
  return {
    text: (symbol, style) => show(cx, withInst(symbol.type, false), solved(symbol), style),
    index: (type, value) => show(cx, type, value, 'showDzn'),
    array(symbol, type) {
      const [array, each] = ['printed', 'each'].map((stem) => fresh(cx, stem));
      const texts = mzn`[${show(cx, withInst(type.element, false), each, 'showDzn')} | ${each} in ${array}]`;
      return {
        items: [binding(cx, withInst(type, false), array, solved(symbol))],
        indexSets: indexSets(type, array),
        texts,
      };
    },
  };
}

export function lowerModel(lowering: Lowering, outputMode: CompileInput['outputMode']): Code {
  const { analysis, top, helpers, includes, names } = lowering;
  const { program, traits } = analysis;
  const rewrite: Rewrite = (item) => {
    if (item.kind === 'function') return functionItems(lowering, item);
    if (!traits.translated.has(item) && (item.kind !== 'solve' || traits.translated.size === 0)) return 'copy';
    return names.inItem(() => lowerItem(top, item));
  };
  const generated = (): Code[] => {
    const search = program.items.some(({ kind }) => kind === 'solve') ? undefined : defaultSearch(top);
    defineFunctions(lowering);
    return [
      ...(search ? [['solve :: ', search, ' satisfy']] : []),
      ...[...includes].map((file) => `include ${quoted(file)}`),
      ...[...helpers.values()].map(({ code }) => code),
      ...(traits.translated.size > 0 ? lateCalls(analysis) : []),
    ];
  };
  const speller = spellerFor({ ...top, fixed: true });
  return assemble(analysis, rewrite, {
    names,
    speller,
    outputMode,
    generated,
  });
}
