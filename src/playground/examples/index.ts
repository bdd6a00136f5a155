import { CATALOGUE } from './catalogue.ts';
import type { Example } from './example.ts';

export type { Example } from './example.ts';

const sources = import.meta.glob<string>('./models/*.mzn', { query: '?raw', import: 'default', eager: true });

export const EXAMPLES: Example[] = CATALOGUE.map((entry) => ({
  ...entry,
  source: sources[`./models/${entry.id}.mzn`],
}));

export const FIRST_EXAMPLE: Example = EXAMPLES[0];

export function findExample(id: string): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}
