/** The superset rule, on every file of the library that the `minizinc` package ships. */
import { expect, test } from 'vitest';
import { readShippedLibrary } from '../../tooling/shipped-library.ts';
import { compileQuietly, expectKeptWithAddition } from './addition.ts';

const files = readShippedLibrary().map(({ folder, name, text }) => ({ path: `${folder}/${name}`, name, text }));
const names = new Set(files.map(({ name }) => name));
const inputOf = ({ name, text }) => ({ files: [{ name, text }], model: name });

/** A few deprecated files include others that are no longer shipped, so MiniZinc refuses them too. */
const isBroken = ({ text }) => [...text.matchAll(/^include "(.*)"/gm)].some(([, path]) => !names.has(path));

test('nearly all of the library is whole', () => {
  expect(files.length).toBeGreaterThan(800);
  expect(files.filter(isBroken).length).toBeLessThan(10);
});

test.each(files.filter(isBroken))('$path is refused for its missing include', (file) => {
  expect(() => compileQuietly(inputOf(file))).toThrow(/There is no file called/);
});

test.each(files.filter((file) => !isBroken(file)))(
  '$path compiles to itself, and keeps its items beside an extension',
  (file) => {
    expect(compileQuietly(inputOf(file))).toMatchObject({ text: file.text, plain: true });
    expectKeptWithAddition(inputOf(file));
  },
);
