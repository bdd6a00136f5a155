import type { LessonEntry } from './lesson.ts';

/** In the order of the tour. */
export const CATALOGUE: LessonEntry[] = [
  {
    id: 'constraints',
    title: 'Variables and constraints',
    summary: 'Say what an answer looks like.',
    hints: ['The number of coins is `twos + fives + tens`.', '"At most" is written `<=`. Each item ends with `;`.'],
  },
  {
    id: 'arrays',
    title: 'Arrays and forall',
    summary: 'Many unknowns, and one rule for them all.',
    hints: ['Copy the constraint on rows. Let `forall` go over `c`, and the comprehension over `r`.'],
  },
  {
    id: 'optimising',
    title: 'The best solution',
    summary: 'From any answer to a proved optimum.',
    hints: [
      'The total worth is a sum, just like the total weight.',
      'Put `maximize` and that sum in place of `satisfy`.',
    ],
  },
  {
    id: 'extended',
    title: 'Extended types',
    summary: 'Give a name to values that are not numbers.',
    hints: [
      'Constants above the numbers go on the right: `++ [perfect]`.',
      'Compare `attempt[i]` with `attempt[i + 1]`, for `i` in `1..2`.',
    ],
  },
  {
    id: 'operators',
    title: 'Your own operators',
    summary: 'Teach + what to do with the new values.',
    hints: [
      'As it stands, `2 + 2` has no result: 4 is not a `tally`.',
      'Take the `then` branch only when, as well, `a prdf(+) b <= 3`. "And" is written `/\\`.',
    ],
  },
  {
    id: 'unions',
    title: 'Union types and case',
    summary: 'Values that come in several forms.',
    hints: [
      'Replace the last branch with two. One starts `rectangle(width, height) =>`.',
      'A comma separates branches.',
    ],
  },
  {
    id: 'lists',
    title: 'Lists and levels',
    summary: 'A type that contains itself, and recursion over it.',
    hints: [
      'Say two things, joined by `/\\`. One is `first < limit`.',
      'For the rest of the list, the limit is `first`.',
    ],
  },
  {
    id: 'trees',
    title: 'Trees',
    summary: 'Let the solver choose the shape.',
    hints: ['Each side of a bar is a mobile too.', 'Call `balanced` on `left` and on `right`.'],
  },
  {
    id: 'together',
    title: 'Both together',
    summary: 'Search trees, with bounds that reach to infinity.',
    hints: ['The left subtree must stay below `key`. Which lower bound does it inherit?'],
  },
  {
    id: 'sizes',
    title: 'Sizes',
    summary: 'Trees too deep for a level.',
    hints: ['Write `size: 20` in place of the `5`.', 'Add a constraint on `level(r)`.'],
  },
];
