import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Renderer } from '../../../src/cli/render.ts';
import { plain } from '../../../src/cli/terminal.ts';
import { compile } from '../../../src/compiler/index.ts';
import { engine } from '../../solve.ts';
import { edited, inputOf, marked } from '../support.ts';
import { SAMPLES } from './samples.ts';

const samples = Object.entries(SAMPLES).flatMap(([code, sources]) =>
  sources.map((source, index) => {
    const shown = inputOf(source);
    const input = { ...shown, files: shown.files.map(({ name, text }) => ({ name, text: text.replace(/[«»]/g, '') })) };
    // The command line would have found these in a search folder.
    input.located = input.files
      .filter(({ name }) => name.startsWith('-I/'))
      .map(({ name }) => ({ from: input.model, path: name.slice(3), name, shown: name, searched: true }));
    return { code, number: index + 1, input, texts: shown.files.map(({ text }) => text), ...compile(input) };
  }),
);

/** What a modeller might write in place of a fix's placeholder. */
const FILLINGS = {
  'no-operator 8': 'b',
  'no-operator 9': 'top',
  'missing-patterns 1': '2',
  'missing-patterns 2': 'nil',
  'missing-patterns 3': '(leaf(0), 1)',
  'missing-patterns 4': 'clubs',
  'missing-patterns 5': '1.5',
};

test('every code in the catalogue has a sample', () => {
  const folder = new URL('../../../src/compiler/diagnostics/', import.meta.url);
  const catalogue = ['catalogue.ts', 'cases.ts', 'fields.ts', 'generics.ts']
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join('');
  const codes = Array.from(catalogue.matchAll(/\b(?:error|warning)\(\s*'([a-z-]+)'/g), ([, code]) => code);
  expect(new Set(Object.keys(SAMPLES))).toEqual(new Set(codes));
});

describe.each(samples)('$code $number', ({ code, number, input, texts, diagnostics, output }) => {
  test('is raised alone, at its place', () => {
    expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
    expect(marked(input, [diagnostics[0].span])).toEqual(texts);
    expect(output === undefined).toBe(diagnostics[0].severity === 'error');
  });

  for (const { title, edits } of diagnostics[0]?.fixes ?? []) {
    test(`is mended by "${title}", in MiniZinc's eyes too`, async () => {
      let fixed = edited(input, edits);
      if (edits.some(({ text }) => text.includes('todo'))) {
        expect(compile(fixed).diagnostics.map((diagnostic) => diagnostic.code)).toEqual(['placeholder']);
        const value = FILLINGS[`${code} ${number}`];
        fixed = edited(
          input,
          edits.map(({ span, text }) => ({ span, text: text.replaceAll('todo', value) })),
        );
      }
      const mended = compile(fixed);
      expect(mended.diagnostics).toEqual([]);
      expect(await engine.check(mended.output)).toEqual({ ending: 'finished', diagnostics: [] });
    });
  }
});

test('the messages read as recorded', async () => {
  const pages = samples.map(({ code, number, input, diagnostics }) => {
    const programs = input.files.map(({ name, text }) => `--- ${name}\n${text.replace(/^(.{200}).+/gm, '$1…')}\n`);
    const renderer = new Renderer(new Map(input.files.map(({ name, text }) => [name, { path: name, text }])), plain);
    const messages = diagnostics.map((diagnostic) => renderer.diagnostic(diagnostic));
    return `=== ${code} ${number}\n${programs.join('')}\n${messages.join('')}`;
  });
  await expect(pages.join('\n')).toMatchFileSnapshot('./messages.txt');
});

test('one pass reports every error, from all stages and files, and nothing that follows from another', () => {
  const { diagnostics } = compile(
    inputOf({
      'model.mzn': `include "types.mzn";
        var tree: t
        var intN: x;
        intN: given;
        constraint x + 1 = NUL;
        constraint case t of leaf(a, b) => a = b, _ => true endcase;
        constraint sise(t) + 1 > 2;`,
      'types.mzn': `extended intN = (0..9) ++ [NULL];
        enum tree = { leaf(intN), node(tree, tree) };
        function var int: size(var tree: t) = case t of leaf(_) => 1 endcase;`,
      'data.dzn': 'given = leaf(1);',
    }),
  );
  expect(diagnostics.map(({ code, span }) => `${span.file} ${code}`).toSorted()).toEqual([
    'data.dzn type-mismatch',
    'model.mzn missing-level',
    'model.mzn missing-semicolon',
    'model.mzn no-operator',
    'model.mzn unknown-function',
    'model.mzn unknown-name',
    'model.mzn wrong-arity',
    'types.mzn missing-patterns',
  ]);
});
