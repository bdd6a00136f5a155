import type { ExampleEntry } from './example.ts';

/** In the gallery's order. A first visit opens the first. */
export const CATALOGUE: ExampleEntry[] = [
  {
    id: 'bands',
    title: 'Temperature bands',
    summary: 'Grow the decision tree that asks the fewest questions. Its outer bands reach to infinity.',
    topics: ['Extended types', 'Union types'],
    keywords: 'first start optimal search tree interval minimize',
    solver: 'gecode',
    allSolutions: false,
  },
];
