/** The open translation: from the core to MiniZinc with records and recursion. It needs no data, and is short. */
import { partsOf } from '../check/symbols.ts';
import type { CompiledModel, CompileInput } from '../compilation.ts';
import { Known } from '../core/known.ts';
import type { CoreModel } from '../core/model.ts';
import { assemble, render, type Rewrite } from '../emit/assemble.ts';
import { type Code, quoted } from '../emit/code.ts';
import { branchComments } from '../emit/comments.ts';
import { lateCalls } from '../emit/late-calls.ts';
import { Names } from '../emit/names.ts';
import { respellShadows } from '../emit/shadows.ts';
import { descendants, type Node } from '../syntax/index.ts';
import type { Context, Rules, Translation } from './context.ts';
import { Effects } from './effects.ts';
import { translateNode } from './expressions.ts';
import { defineFunctions, functionItems, isOnDemand } from './functions.ts';
import { Instances } from './instances.ts';
import { translateItem } from './items.ts';
import { postNode } from './nodes/post.ts';
import { planOf, spellerFor } from './report.ts';
import { describeFamilies } from './terms/family.ts';
import { blankOf, restValue } from './values/blank.ts';
import { newVariables } from './values/domains.ts';
import { equalValues } from './values/equality.ts';
import { defaultSearch } from './values/search.ts';
import { typeTextOf } from './values/type-text.ts';

const RULES: Rules = {
  expression: translateNode,
  post: postNode,
  typeText: typeTextOf,
  equal: equalValues,
  blank: blankOf,
  restOf: restValue,
  newValue: newVariables,
};

function start(core: CoreModel): Translation {
  const { analysis } = core;
  const { program, traits } = analysis;
  const known = new Known(analysis);
  const types = program.items.flatMap((item): Node[] => {
    if (item.kind === 'function')
      return [...item.parameters.map(({ type }) => type), ...(item.result ? [item.result] : [])];
    return item.kind === 'alias' || item.kind === 'union' ? [item] : [];
  });
  const fields = analysis.globals.instances.flatMap(({ constructors }) => constructors.flatMap((one) => one.fields));
  for (const part of fields.flatMap(({ domain }) => partsOf(domain)))
    if (part.kind === 'scalar' && part.within) types.push(part.within);
  const top = { fixed: false, guard: [], path: [] } as unknown as Context;
  top.translation = {
    rules: RULES,
    core,
    analysis,
    known,
    names: new Names(analysis),
    effects: new Effects(core, known),
    families: describeFamilies(analysis),
    instances: new Instances(),
    helpers: new Map(),
    includes: new Set(),
    temporaries: new Map(),
    quotable: new Set(descendants(types)),
    commentsBefore: branchComments(program, [...traits.withCase]),
    top,
  };
  return top.translation;
}

/** The core's diagnostics are complete only afterwards, since unused functions are translated too. */
export function translateOpen(
  core: CoreModel,
  outputMode: CompileInput['outputMode'],
): Pick<CompiledModel, 'text' | 'mappings' | 'plan' | 'generatedNames'> {
  const translation = start(core);
  const { analysis, top, helpers, includes, names } = translation;
  const { program, traits } = analysis;
  const plain = traits.translated.size === 0;
  const rewrite: Rewrite = (item) => {
    if (item.kind === 'union' && !analysis.globals.unions.some((union) => union.item === item)) return 'drop';
    const symbol = translation.known.symbolOf(item);
    if (symbol?.kind === 'function' && isOnDemand(analysis, symbol) && traits.translated.has(item)) return 'drop';
    if (item.kind === 'function') return functionItems(translation, item);
    if (!traits.translated.has(item) && (item.kind !== 'solve' || plain)) return 'copy';
    return names.inItem(() => translateItem(top, item));
  };
  const generated = (): Code[] => {
    const search = program.items.some(({ kind }) => kind === 'solve') ? undefined : defaultSearch(top);
    defineFunctions(translation);
    return [
      ...(search ? [['solve :: ', search, ' satisfy']] : []),
      ...translation.instances.all.flatMap(({ callee, code }) => (isOnDemand(analysis, callee.symbol) ? [code!] : [])),
      ...[...includes].map((file) => `include ${quoted(file)}`),
      ...[...helpers.values()].map(({ code }) => code),
      ...(plain ? [] : lateCalls(analysis)),
    ];
  };
  const code = assemble(analysis, rewrite, { names, speller: spellerFor(top), outputMode, generated });
  const plan = planOf(translation);
  return { ...render(analysis, names, code, respellShadows(analysis, names)), plan, generatedNames: names.meanings };
}
