/**
 * Writes the solve item for keys that count from the left. Where their bounds allow, they make one weighted sum.
 * Otherwise the search halves them in turn towards their better end, so that the first solution is the best.
 */
import type { Solve } from '../syntax/index.ts';
import { type Code, joined, list, quoted } from './code.ts';
import type { Names } from './names.ts';
import { mzn } from './template.ts';

/** All the solvers hold this, and a MIP solver's relative gap still tells such a sum from the next. */
const LARGEST_SUM = 50_000_000;

/** Gecode overflows where it halves a wider range, and then never ends. */
const LARGEST_HALVED = '1000000000';

const REFUSAL =
  'This objective has too many values for one sum, so the search must decide its parts in turn. ' +
  'Use Gecode or Chuffed without free search, or give the parts narrower ranges.';

export interface Lexicographic {
  /** Several items, without the last semicolon. */
  code: Code;
  /** The assignment which says that the solver will not follow the search. */
  freeSearch: string;
}

/** `annotations` follows those of the item. Without any there, it may hold the default search. */
export function lexicographicSolve(names: Names, item: Solve, given: Code, annotations: Code[]): Lexicographic {
  const [keys, weights, fits, free] = ['objective_keys', 'objective_weights', 'objective_fits', 'search_is_free'].map(
    (stem) => names.unique(stem),
  );
  const limit = String(LARGEST_SUM);
  const searches = annotations.filter((_, at) => {
    const written = item.annotations.at(at);
    return written?.kind !== 'call' || written.callee.text.endsWith('_search');
  });
  const [halves, steps] =
    item.method === 'minimize' ? ['indomain_split', 'indomain_min'] : ['indomain_reverse_split', 'indomain_max'];
  const isBounded = mzn`has_bounds(@k) /\ lb(@k) >= -${LARGEST_HALVED} /\ ub(@k) <= ${LARGEST_HALVED}`;
  const each = mzn`int_search([@k], input_order, if ${isBounded} then ${halves} else ${steps} endif)`;
  // Chuffed refuses an empty annotation inside another.
  const others = mzn`[@s | @s in ${list(searches)} where show(@s) != "empty_annotation"]`;
  const inTurn = mzn`seq_search([${each} | @k in ${keys}] ++ ${others})`;
  const items = [
    mzn`array[int] of var int: ${keys} = ${given}`,
    mzn`
      array[int] of int: ${weights} =
        if forall(@k in ${keys})(${isBounded}) then
          if sum(@k in ${keys})(ln(max(1, ub(@k) - lb(@k) + 1))) > ln(${limit}) then []
          else [product(@j in @i + 1..length(${keys}))(ub(${keys}[@j]) - lb(${keys}[@j]) + 1) | @i in index_set(${keys})] endif
        else [] endif`,
    mzn`
      bool: ${fits} = length(${weights}) > 0 /\
        sum(@i in index_set(${weights}))(${weights}[@i] * max(-lb(${keys}[@i]), ub(${keys}[@i]))) <= 2 * ${limit}`,
    `opt bool: ${free}`,
    mzn`constraint assert(${fits} \/ not (${free} default false), ${quoted(REFUSAL)})`,
    [
      'solve',
      annotations.map((one) => ['\n  :: ', mzn`if ${fits} then ${one} else empty_annotation endif`]),
      '\n  ',
      mzn`:: if ${fits} then empty_annotation else ${inTurn} endif`,
      '\n  ',
      mzn`${item.method} if ${fits} then sum(@i in index_set(${weights}))(${weights}[@i] * ${keys}[@i]) else ${keys}[1] endif`,
    ],
  ];
  return { code: joined(items, ';\n'), freeSearch: `${free} = true;` };
}
