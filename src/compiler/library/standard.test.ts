import { expect, test } from 'vitest';
import { parse } from '../syntax/parse.ts';
import { docToMarkdown } from './extract.ts';
import { library, loadLibraryDocs } from './standard.ts';

const filesOf = (name) => library.entries[name].map(({ file }) => file);

test('every signature parses as one item', () => {
  const signatures = Object.values(library.entries).flatMap((entries) => entries.map(({ signature }) => signature));
  expect(signatures.length).toBeGreaterThan(2000);
  const faulty = signatures.filter((text) => {
    const { tree, diagnostics } = parse({ name: 'library', text });
    return diagnostics.length > 0 || tree.items.length !== 1;
  });
  expect(faulty).toEqual([]);
});

test('a global needs an include, and a built-in does not', () => {
  expect(library.entries.all_different.some(({ implicit }) => implicit)).toBe(false);
  expect(library.entries.abs.every(({ implicit }) => implicit)).toBe(true);
  expect(library.entries['+'].every(({ implicit }) => implicit)).toBe(true);
});

test("the solvers' libraries and enum members are there", () => {
  expect(library.files).toEqual(expect.arrayContaining(['globals.mzn', 'chuffed.mzn', 'experimental/on_restart.mzn']));
  expect(filesOf('priority_search')).toContain('chuffed.mzn');
  expect(filesOf('afc_max')).toContain('gecode.mzn');
  expect(library.entries.UNSAT[0].signature).toMatch(/^enum STATUS/);
});

test("a name from JavaScript's objects is no entry", async () => {
  expect(library.entries.constructor).toBeUndefined();
  expect((await loadLibraryDocs()).toString).toBeUndefined();
});

test('documentation lines up with the entries', async () => {
  const docs = await loadLibraryDocs();
  for (const [name, entries] of Object.entries(library.entries)) expect(docs[name]).toHaveLength(entries.length);
  expect(docs.all_different[0]).toContain('`xs`');
});

test('documentation becomes Markdown', () => {
  const comment = '@group a.b Adds \\a x to \\p y, giving \\(\\a x + 1\\).\n\n  @param x: see ``f`` and :mzn:`g`';
  expect(docToMarkdown(comment)).toBe('Adds `x` to `y`, giving `x + 1`.\n\n- `x`: see `f` and `g`');
});
