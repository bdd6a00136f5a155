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
  if (/^integer overflow/i.test(first)) return { message: capitalised(first), help: OVERFLOW_HELP };
  if (isGenerated && help === 'Constraint in let failed.') return { message: capitalised(first), help: UNDEFINED_HELP };
  return { message: capitalised(first), ...(help && { help }) };
}
