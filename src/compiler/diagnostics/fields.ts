/** The catalogue's part on the named fields of constructors. */
import type { Name } from '../syntax/tree.ts';
import { error, listed, related, spelling } from './problem.ts';

const declared = (name: string, fields: string[]): string => `\`${name}(${fields.join(', ')})\``;

export const fieldProblems = {
  namedArgument: (name: string, texts: string[]) =>
    error('named-argument', `The fields of \`${name}\` have no names.`, {
      help: `Give them in the order of ${declared(name, texts)}, or name them there, as in \`${name}(${texts[0] ?? 'int'}: value)\`.`,
    }),
  unnamedAfterNamed: (name: string, texts: string[]) =>
    error('named-argument', 'This needs the name of its field.', {
      help: `Those without a name come first, in the order of ${declared(name, texts)}.`,
    }),
  fieldGivenTwice: (name: string) => error('named-argument', `The field \`${name}\` is given twice.`),
  noSuchLabel: (name: Name, owner: string, known: string[], suggestion?: string) =>
    error(
      'unknown-field',
      `\`${owner}\` has no field \`${name.text}\`.`,
      spelling(
        name,
        suggestion,
        known.length > 0
          ? `Its fields are ${listed(known)}.`
          : 'Name the fields where they are declared, as in `leaf(int: value)`, or take the term apart with `case`.',
      ),
    ),
  fieldAtTwoTypes: (first: Name, earlier: string, found: string) =>
    error(
      'bad-field',
      `The field \`${first.text}\` has type \`${found}\` here, but \`${earlier}\` in another constructor.`,
      {
        related: related(first, 'first declared here'),
        help: 'Fields of one name need one type. Their ranges may differ.',
      },
    ),
};
