/** The catalogue's part on `case` and its patterns. */
import type { Span } from '../source.ts';
import type { Name } from '../syntax/tree.ts';
import type { Fix } from './diagnostic.ts';
import { edit, error, listed, related, spelling, warning } from './problem.ts';

export const cases = {
  badSubject: (type: string, word = 'case') =>
    error('bad-subject', `\`${word}\` cannot take apart a value of type \`${type}\`.`, {
      help: 'It takes a term, an enum, an extended value, an integer, a Boolean, or a tuple of these.',
    }),
  patternMismatch: (pattern: string, subject: string) =>
    error('pattern-mismatch', `This pattern is for \`${pattern}\`, but the value has type \`${subject}\`.`),
  boundTwice: (name: string, first: Span) =>
    error('bound-twice', `The name \`${name}\` is bound twice in this pattern.`, {
      related: related(first, 'first bound here'),
      help: 'Use two names, and say in the branch that they are equal.',
    }),
  notANewName: (name: string) =>
    error('bad-pattern', `\`${name}\` matches itself, so it cannot name what stands after \`@\`.`, {
      help: 'Choose a new name.',
    }),
  badRangeEnd: () =>
    error('bad-pattern', 'The ends of a range in a pattern are numbers, or members of an enum that lists them all.', {
      help: 'For any other range use a guard: `x where x in low..high => …`.',
    }),
  tooManyAlternatives: (limit: number) =>
    error('bad-pattern', `The alternatives in this pattern bind their names in more than ${limit} ways.`, {
      help: 'Take the parts apart in a `case` of their own.',
    }),
  bindsInTest: (name: Name, meant?: string) =>
    error(
      'bad-pattern',
      `\`${name.text}\` is no constructor or constant, and a pattern after \`is\` binds no names.`,
      meant
        ? spelling(name, meant)
        : {
            help: 'Write `_` for any value, compare with `=`, or use `case`.',
            fixes: [edit('Change to `_`', name, '_')],
          },
    ),
  unevenAlternatives: (name: Name) =>
    error('uneven-alternatives', `This alternative does not bind \`${name.text}\`, as another does.`, {
      related: related(name, 'bound here'),
      help: 'All alternatives bind the same names. Write `_` for a part that the branch does not use.',
    }),
  boundAtTwoTypes: (name: string, first: string, second: string) =>
    error(
      'uneven-alternatives',
      `\`${name}\` has type \`${second}\` here, but \`${first}\` in an earlier alternative.`,
      {
        help: 'Give each alternative a branch of its own.',
      },
    ),
  misspeltPattern: (name: Name, meant: string) =>
    warning('misspelt-pattern', `\`${name.text}\` is a new variable here, so it matches anything.`, {
      ...spelling(name, meant),
      label: 'never used',
    }),
  unknownMembers: (name: string, type: string) =>
    warning(
      'unknown-members',
      `\`${name}\` is a new variable here, because the members of \`${type}\` are not given yet.`,
      {
        label: 'this matches anything',
        help: `If it is a member, give the data for \`${type}\` along with the model.`,
      },
    ),
  mixedArrows: (arrow: string) =>
    error('mixed-arrows', `The first branch uses \`${arrow}\`, so this one must too.`, {
      help: 'With `-->` every branch that matches must hold. With `=>` the first match gives the value.',
    }),
  missingPatterns: (missing: string[], fix: Fix) =>
    error('missing-patterns', `This \`case\` has no branch for ${listed(missing)}.`, {
      help: 'It gives a value, so it must cover everything. `_` matches whatever is left.',
      fixes: [fix],
    }),
  unconstrainedPatterns: (missing: string[], fix: Fix) =>
    warning('unconstrained-patterns', `This \`case\` has no branch for ${listed(missing)}, so it is true there.`, {
      help: 'Add `_ --> true` if you mean that, or `_ --> false` to rule those values out.',
      fixes: [fix],
    }),
  overlappingBranches: (other: Span) =>
    warning('overlapping-branches', 'Some values match both this branch and an earlier one, and then both must hold.', {
      related: related(other, 'this matches too'),
      help: 'Use `=>` if the first match should decide.',
    }),
  unreachableBranch: () =>
    warning('unreachable-branch', 'This branch is never taken.', {
      help: 'Other branches take every value that it matches. A name that is no constructor or constant matches anything.',
    }),
};
