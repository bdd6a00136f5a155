import type { Example, Topic } from './example.ts';

/** Every word of the query must occur. Matches in a description come before those only in a model's text. */
export function searchExamples(examples: Example[], query: string, topic?: Topic): Example[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const description = ({ title, summary, keywords, topics }: Example): string =>
    [title, summary, keywords, ...topics].join(' ');
  const found = examples.filter(
    (example) => (!topic || example.topics.includes(topic)) && matches(`${description(example)} ${example.source}`),
  );
  return found.toSorted((a, b) => Number(matches(description(b))) - Number(matches(description(a))));
}
