/** The completions that are the same in every model. */
import type { LibraryDocs } from '../compiler/library/library.ts';
import { library } from '../compiler/library/standard.ts';
import { isOperator, quoteName } from '../compiler/syntax/index.ts';
import { KEYWORDS } from '../compiler/syntax/names.ts';
import type { Completion } from './api.ts';
import { BUILT_INS, kindOfLibraryName, overloadsOf, paragraphsOf } from './library-names.ts';

/** Lower comes first. */
export const RANK = {
  expected: 0,
  local: 1,
  global: 2,
  snippet: 3,
  keyword: 4,
  everyday: 5,
  library: 6,
  notIncluded: 7,
};

/** Of the library's thousand names, those that most models use. */
const EVERYDAY = new Set(
  `abs all_different array1d array2d assert bool2int card circuit col concat count cumulative disjunctive eq exists
  first_fail fix forall increasing index_set indomain_max indomain_min input_order int_search inverse join length max min
  pow prdf product regular reverse row seq_search show show2d sum sv table`.split(/\s+/),
);

function snippets(table: [label: string, insert: string][]): Completion[] {
  return table.map(([label, insert]) => ({ label, kind: 'snippet', insert, snippet: true, rank: RANK.snippet }));
}

export const ITEM_SNIPPETS = snippets([
  ['extended type', 'extended ${1:intN} = ${2:int} ++ [${3:NULL}];'],
  ['enum with constructors', 'enum ${1:tree} = { ${2:leaf}(${3:0..9}), ${4:node}(${1:tree}, ${1:tree}) };'],
  ['predicate definition', 'predicate ${1:name}(${2:var int}: ${3:x}) =\n\t$0;'],
  ['function definition', 'function ${1:var int}: ${2:name}(${3:var int}: ${4:x}) =\n\t$0;'],
  ['solve satisfy', 'solve satisfy;'],
  ['solve minimize', 'solve minimize $0;'],
  ['solve maximize', 'solve maximize $0;'],
  ['include globals', 'include "globals.mzn";'],
]);

export const EXPRESSION_SNIPPETS = snippets([
  ['case … endcase', 'case ${1:t} of\n\t${2:_} => $0\nendcase'],
  ['if … endif', 'if $1 then $2 else $3 endif'],
  ['let … in', 'let { ${1:var int}: ${2:y} = $3; } in $0'],
  ['forall loop', 'forall(${1:i} in ${2:1..n})($0)'],
  ['exists loop', 'exists(${1:i} in ${2:1..n})($0)'],
  ['sum loop', 'sum(${1:i} in ${2:1..n})($0)'],
]);

export const BOUND_COMPLETIONS = [
  ['size:', 'The most nodes that a term may have, at any depth.'],
  ['level:', 'How deeply constructors may nest.'],
].map(([label, documentation]): Completion => ({
  label,
  kind: 'keyword',
  insert: `${label} `,
  documentation,
  rank: RANK.expected,
}));

export const KEYWORD_COMPLETIONS = [...KEYWORDS, 'extended', 'endcase']
  .filter((word) => word !== 'variant_record')
  .map((word): Completion => ({ label: word, kind: 'keyword', insert: word, rank: RANK.keyword }));

/** The library's files that are there for solvers, or for the library itself. */
export const INTERNAL_FILE = /(^|\/)(fzn_|redef|analyse_|flatzinc_builtins|stdlib_internal|solver_redef)|deprecated/;

let offered: Completion[] | undefined;

/** The library's documented names, and Spelter's own. */
export function libraryCompletions(docs: LibraryDocs): Completion[] {
  const isPublic = (name: string): boolean =>
    library.entries[name].some(
      ({ file }, index) => !INTERNAL_FILE.test(file) && (docs[name][index] || name.startsWith('alldiff')),
    );
  offered ??= [...Object.keys(library.entries).filter(isPublic), ...BUILT_INS.keys()]
    .filter((name) => quoteName(name) === name && !isOperator(name) && !/^(mzn|fzn)_/.test(name))
    .map((name) => {
      const [{ signature, doc }] = overloadsOf(name, docs);
      const [documentation] = paragraphsOf(doc);
      return {
        label: name,
        kind: kindOfLibraryName(name)!,
        insert: name,
        detail: signature,
        documentation,
        rank: EVERYDAY.has(name) ? RANK.everyday : RANK.library,
      };
    });
  return offered;
}
