/** Splits MiniZinc's message into a title and help, and replaces those that would mean nothing to the modeller. */
import type { Diagnostic } from '../../compiler/index.ts';

export interface Origin {
  isAssertion: boolean;
  /** The message is about code that the compiler wrote. */
  isGenerated: boolean;
}

const UNDEFINED_HELP =
  'A value lies outside the range declared for its field, parameter or result, or an operation has no result here, like `min` of an empty array.';
const OVERFLOW_HELP =
  'MiniZinc works with 64-bit integers, also for the range that a sum or product of variables could take. Tighten the ranges, or give the result of a function a range.';

/** MiniZinc's type errors in plain words, for those that the checker has not foreseen. */
const REWORDINGS: [RegExp, string][] = [
  [/^cannot determine coercion from type (.*) to type (.*)$/, 'This has type `$1`, but `$2` is needed here.'],
  [/^.* has invalid type-inst: expected (`.*`), actual (`.*`)$/, 'This has type $2, but $1 is needed here.'],
  [
    /^type-inst variable \S+ instantiated with incompatible types \((.*?) vs (.*?)\)( \(\$.*)?$/,
    'The types `$1` and `$2` do not go together here.',
  ],
  [
    /^type error in operator application for `'(.*)`'\..* left-hand side type (`.*`) and right-hand side type (`.*`)$/,
    '`$1` cannot take $2 and $3.',
  ],
  [/^type-inst must be par set but is (`.*`)$/, 'A type or a fixed set of values is needed here, but this is $1.'],
  [/^no function or predicate with this signature found: `(.*?)(\(.*\))`$/, '`$1` cannot take `$2`.'],
  [/^invalid type of variable declaration: (`.*`)$/, 'There are no variables of type $1.'],
  [/^set element type for (`.*`) is not finite$/, 'The set variable $1 needs a finite range, as in `var set of 1..9`.'],
  [/^array dimensions unknown$/, 'An array without a value needs its index sets, as in `array[1..n]`.'],
];

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function explain(text: string, { isAssertion, isGenerated }: Origin): Pick<Diagnostic, 'message' | 'help'> {
  const [first, ...rest] = text.split('\n');
  // A lone line in brackets gives the reason.
  const help = rest.join('\n').replace(/^\s*\((.*)\)$/, (_, reason: string) => `${capitalised(reason)}.`);
  if (isAssertion) {
    const reason = first.replace(/^assertion failed:? */i, '');
    // The modeller wrote no assertion where the compiler checks a level or a range.
    return { message: isGenerated ? reason : `Assertion failed: ${reason}`, ...(help && { help }) };
  }
  if (isGenerated && /^constraint in let failed/i.test(first)) {
    return { message: 'This expression has no value.', help: UNDEFINED_HELP };
  }
  const rewording = REWORDINGS.find(([pattern]) => pattern.test(first));
  if (rewording) return { message: first.replace(...rewording), ...(help && { help }) };
  if (/^integer overflow/i.test(first)) return { message: capitalised(first), help: OVERFLOW_HELP };
  if (isGenerated && help === 'Constraint in let failed.') return { message: capitalised(first), help: UNDEFINED_HELP };
  return { message: capitalised(first), ...(help && { help }) };
}
