/** Warnings of plain MiniZinc that MiniZinc itself answers wrongly. A code never changes once released. */
import type { Span } from '../source.ts';
import { spanOf } from './catalogue.ts';
import type { Diagnostic, Fix } from './diagnostic.ts';

const REASONS = {
  index: 'this index may be out of range',
  divisor: 'this divisor may be 0',
  constraint: 'this may not hold',
  domain: 'this may lie outside the declared range',
  call: 'this may have no value',
};

/** What makes an expression undefined. */
export interface Cause {
  span: Span;
  reason: keyof typeof REASONS;
}

interface Details {
  label: string;
  explanation: string;
  related?: Diagnostic['related'];
  fix: Fix | undefined;
}

const LONGEST_SHOWN = 120;

function warning(code: string, message: string, span: Span, { label, explanation, related, fix }: Details): Diagnostic {
  const text = fix?.edits[0].text.replace(/\s+/g, ' ');
  const remedy =
    text && text.length <= LONGEST_SHOWN && !/[%`]/.test(text)
      ? `Write \`${text}\` instead.`
      : 'Give that part a name first, as in `let { any: v = … } in …`.';
  const help = `${explanation} ${remedy}`;
  return { code, severity: 'warning', message, span: spanOf(span), label, help, related, fixes: fix && [fix] };
}

const because = ({ span, reason }: Cause): { span: Span; label: string }[] => [
  { span: spanOf(span), label: REASONS[reason] },
];

export const hazards = {
  undefinedInTest: (test: Span, cause: Cause, fix?: Fix) =>
    warning('undefined-in-test', 'MiniZinc may get this test wrong where its operand has no value.', test, {
      label: 'should then be false',
      explanation: 'A fault of MiniZinc 2.10 makes it forget that the operand may be undefined.',
      related: because(cause),
      fix,
    }),
  undefinedRecord: (field: Span, cause: Cause, fix?: Fix) =>
    warning('undefined-record', 'MiniZinc may lose the solutions in which this field has no value.', field, {
      label: 'should then be false',
      explanation: 'A fault of MiniZinc 2.10 makes more than the field false when its tuple or record is undefined.',
      related: because(cause),
      fix,
    }),
  undefinedGenerator: (source: Span, cause: Cause, fix?: Fix) =>
    warning('undefined-generator', 'MiniZinc may lose the solutions in which this has no value.', source, {
      label: 'a loop runs over this',
      explanation: 'A fault of MiniZinc 2.10 demands that it is defined even where the loop does not matter.',
      related: because(cause),
      fix,
    }),
  lostNegation: (call: Span, name: string, fix?: Fix) =>
    warning('lost-negation', `MiniZinc may give wrong answers where it negates this \`${name}\`.`, call, {
      label: 'may be negated',
      explanation: 'A fault of MiniZinc 2.10 drops the negation when the array comes from a `let`, a call or a field.',
      fix,
    }),
  negatedComparison: (comparison: Span, name: string, fix?: Fix) =>
    warning('lost-negation', `MiniZinc may give wrong answers where it negates this \`${name}\`.`, comparison, {
      label: 'may be negated',
      explanation: 'A fault of MiniZinc 2.10 drops the negation of a comparison of tuples or records.',
      fix,
    }),
  sharedCall: (call: Span, cause: Cause, twin?: Span, fix?: Fix) =>
    warning('shared-call', 'MiniZinc may apply the condition on this argument to another call too.', call, {
      label: 'an argument may have no value',
      explanation: 'A fault of MiniZinc 2.10 reuses the result, condition and all, for any call on the same values.',
      related: [...because(cause), ...(twin ? [{ span: spanOf(twin), label: 'this may be taken for the same' }] : [])],
      fix,
    }),
};
