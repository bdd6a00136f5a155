/** Errors at a declaration that is the likely cause of other errors. */
import type { Span } from '../source.ts';
import type { Name } from '../syntax/tree.ts';
import { type Problem, spanOf } from './catalogue.ts';

export const causes = {
  /** It takes the code of the errors at its uses. */
  misspeltDeclaration: (code: string, declared: Name, used: string, use: Span): Problem => ({
    code,
    severity: 'error',
    message: `\`${declared.text}\` is declared here, but the model uses \`${used}\`.`,
    label: 'never used',
    related: [{ span: use, label: 'used here' }],
    help: `Did you mean \`${used}\`?`,
    fixes: [{ title: `Declare it as \`${used}\``, edits: [{ span: spanOf(declared), text: used }] }],
  }),
  wrongDeclaredType: (span: Span, written: string, wanted: string, use: Span): Problem => ({
    code: 'type-mismatch',
    severity: 'error',
    message: `This is declared as \`${written}\`, but is used as \`${wanted}\`.`,
    label: `should this be \`${wanted}\`?`,
    related: [{ span: use, label: 'it does not fit here' }],
    fixes: [{ title: `Change to \`${wanted}\``, edits: [{ span: spanOf(span), text: wanted }] }],
  }),
};
