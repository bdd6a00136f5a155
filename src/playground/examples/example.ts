export const TOPICS = ['Extended types', 'Union types', 'Plain MiniZinc'] as const;

export type Topic = (typeof TOPICS)[number];

/**
 * A thumbnail, as the levels of a binary tree or the rows of a grid. A digit is a mark in that category's colour, a dot
 * a plain mark, and in a tree a space is no node.
 */
export type Picture = { tree: string[] } | { grid: string[]; linked?: boolean };

/** What the gallery says about an example, and how to run it. */
export interface ExampleEntry {
  /** Stands in `#example=` links, so it never changes. The model is `models/ID.mzn`. */
  id: string;
  title: string;
  summary: string;
  topics: Topic[];
  /** Further words that a search should find it by. */
  keywords: string;
  picture: Picture;
  solver: 'gecode' | 'chuffed';
  allSolutions: boolean;
}

export interface Example extends ExampleEntry {
  source: string;
}
