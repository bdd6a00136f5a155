/** Keeps docs/language.md true. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/compiler/index.ts';
import { splitSections } from '../../src/playground/reference/sections.ts';
import { allSolutions, best, inputOf, solve, tidy } from '../solve.ts';

const page = readFileSync(new URL('../../docs/language.md', import.meta.url), 'utf8');
const sections = splitSections(page);

const examples = sections.flatMap(({ title, body }) =>
  Array.from(body.matchAll(/```minizinc\n([^]*?)```(?:\s*```text\n([^]*?)```)?/g), ([, source, printed], index) => ({
    name: `${title} ${index + 1}`,
    source,
    printed: printed?.trim().split('\n'),
    error: /^% Error: (\S+)/.exec(source)?.[1],
  })),
);

test('every block of code is an example, or what one prints', () => {
  const blocks = page.match(/^```/gm).length / 2;
  expect(examples.length + examples.filter(({ printed }) => printed).length).toBe(blocks);
});

test('every link within the page has a heading to go to', () => {
  const anchors = Array.from(page.matchAll(/\]\(#([^)]*)\)/g), (match) => match[1]);
  expect(sections.map(({ id }) => id)).toEqual(expect.arrayContaining(anchors));
});

test('the diagnostics listed are those that the source can raise', () => {
  const root = new URL('../../src/', import.meta.url);
  const source = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => /^(compiler|solver|cli)\b.*(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(new URL(file, root), 'utf8'))
    .join('\n');
  const raised = Array.from(source.matchAll(/(?:\b(?:error|warning)\(\s*|\bcode: )'([a-z-]+)'/g), (match) => match[1]);
  const listed = Array.from(page.slice(page.indexOf('## Diagnostics')).matchAll(/^\| `(.*?)`/gm), (match) => match[1]);
  expect(raised.filter((code) => !listed.includes(code))).toEqual([]);
  expect(listed.filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});

describe('the example', () => {
  test.each(examples)('$name', async ({ source, printed, error }) => {
    const errors = compile(inputOf(source)).diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ code }) => code)).toEqual(error ? [error] : []);
    if (error) return;
    if (source.includes('int_search'))
      expect((await solve(source, { allSolutions: true })).solutions.map(tidy)).toEqual(printed);
    else if (/^solve.* m(in|ax)imize /m.test(source)) expect([await best(source)]).toEqual(printed);
    else expect(await allSolutions(source)).toEqual(printed.toSorted());
  });
});
