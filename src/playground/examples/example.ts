export const TOPICS = ['Extended types', 'Union types', 'Plain MiniZinc'] as const;

export type Topic = (typeof TOPICS)[number];

/** What the gallery says about an example, and how to run it. */
export interface ExampleEntry {
  /** Stands in `#example=` links, so it never changes. The model is `models/ID.mzn`. */
  id: string;
  title: string;
  summary: string;
  topics: Topic[];
  /** Further words that a search should find it by. */
  keywords: string;
  solver: 'gecode' | 'chuffed';
  allSolutions: boolean;
}

export interface Example extends ExampleEntry {
  source: string;
}
