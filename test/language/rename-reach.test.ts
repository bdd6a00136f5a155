import { describe, expect, test } from 'vitest';
import { languageService } from '../../src/language/index.ts';
import { edited, inputOf } from './support.ts';

/** Renames at the first `«old»`. Every `«old»` must become `fresh`, and nothing else may change. */
function expectRenamed(source, { data = [], answers = [] } = {}) {
  const texts = (replacement) =>
    Object.fromEntries(Object.entries(source).map(([name, text]) => [name, text.replace(/«(.*?)»/g, replacement)]));
  const input = { ...inputOf(texts('$1')), data };
  const [file, text] = Object.entries(source).find(([, one]) => one.includes('«'));
  const renaming = languageService(input).rename(file, text.indexOf('«'), 'fresh', answers);
  expect(renaming.refusal).toBeUndefined();
  expect(edited(input, renaming.edits).files).toEqual(inputOf(texts('fresh')).files);
  return renaming;
}

describe('a rename', () => {
  test.each<[string, Record<string, string>, string[]?]>([
    [
      'follows an included file into every model, and into the data of each',
      {
        'lib.mzn': 'enum tree = { «tip»(int), fork(tree, tree) };',
        'one.mzn': 'include "lib.mzn"; tree: a = «tip»(1);',
        'two.mzn': 'include "lib.mzn"; tree: b;',
        'first.dzn': 'b = fork(«tip»(1), «tip»(2));',
        'second.json': '{"b": {"c": "«tip»", "args": [3]}}',
      },
    ],
    [
      'reaches the data of a model other than the chosen one',
      {
        'one.mzn': 'include "lib.mzn"; level: a = «top»;',
        'lib.mzn': 'extended level = int ++ [«top»];',
        'two.mzn': 'include "between.mzn"; array[1..2] of level: b; string: s;',
        'between.mzn': 'include "lib.mzn";',
        'x.dzn': 'b = [«top», 1]; s = "top";',
        'y.json': '{"b": [2, "«top»"], "s": "top"}',
      },
    ],
    [
      'ties together what each model declares for a file that they share',
      {
        'one.mzn': 'int: «n» = 1; include "lib.mzn";',
        'two.mzn': 'int: «n»; int: k; include "lib.mzn";',
        'lib.mzn': 'var 1..«n»: x;',
        'three.mzn': 'int: n = 3;',
        'd.dzn': '«n» = 2; k = 1;',
      },
    ],
    [
      'starts from a file that only another model includes',
      {
        'one.mzn': 'int: n = 1;',
        'lib.mzn': 'var 1..«n»: x;',
        'two.mzn': 'include "lib.mzn"; int: «n» = 2;',
      },
    ],
    [
      "takes along each model's overloads of a shared function, and no stranger's",
      {
        'one.mzn': 'include "lib.mzn"; constraint «ok»(1);',
        'lib.mzn': 'test «ok»(int: a) = true;',
        'two.mzn': 'include "lib.mzn"; test «ok»(string: a) = false; constraint «ok»("a");',
        'three.mzn': 'test ok(int: a) = true; constraint ok(1);',
      },
    ],
    [
      "leaves an unrelated model's data alone, going by the names in it",
      {
        'one.mzn': 'int: «n»; int: width;',
        'two.mzn': 'int: n; int: height;',
        'three.mzn': 'int: n;',
        'p.dzn': '«n» = 1; width = 2;',
        'q.dzn': 'n = 1; height = 2;',
        'r.json': '{"n": 1, "height": 2}',
        's.dzn': 'n = 1;',
      },
    ],
    [
      "leaves an unrelated model's data alone, going by its file name",
      { 'one.mzn': 'int: «n»;', 'two.mzn': 'int: n;', 'one-big.dzn': '«n» = 9;', 'two.dzn': 'n = 1;' },
    ],
    [
      'follows a member from the data file that lists it into those that use it',
      {
        'm.mzn': 'enum Colour; Colour: best;',
        'colours.dzn': 'Colour = {«red», blue};',
        'best.json': '{"best": "«red»"}',
        'other.dzn': 'Colour = {red, green}; best = red;',
      },
    ],
    [
      "reaches the model's checker, and no other",
      {
        'm.mzn': 'var 1..3: «x»;',
        'm.mzc.mzn': 'int: «x»; output [show(«x» > 1)];',
        'other.mzn': 'var 1..3: x;',
        'other.mzc.mzn': 'int: x;',
      },
    ],
    [
      'survives models that include each other',
      { 'm.mzn': 'int: a = 1;', 'p.mzn': 'include "q.mzn"; int: «b» = 1;', 'q.mzn': 'include "p.mzn"; int: c = «b»;' },
    ],
  ])('%s', (_, source) => {
    expect(expectRenamed(source).caution).toBeUndefined();
  });

  test('says so when data that it changes also serves a model that it leaves', () => {
    const source = { 'one.mzn': 'int: «n»;', 'two.mzn': 'int: n;', 'two.dzn': '«n» = 1;' };
    expect(expectRenamed(source, { data: ['two.dzn'] }).caution).toMatch(/two\.dzn.*two\.mzn/);
  });

  test('is refused when the name is taken in another model that it reaches', () => {
    const input = inputOf({
      'lib.mzn': 'int: a = 1;',
      'two.mzn': 'include "lib.mzn"; int: b = 2;',
    });
    expect(languageService(input).rename('lib.mzn', 5, 'b').refusal).toMatch(/already in use/);
  });
});

describe("the parameter form's answers", () => {
  const changed = (source, answers) =>
    expectRenamed(source, { answers: Object.entries(answers).map(([name, value]) => ({ name, value })) }).answers.map(
      ({ after, keepsOld }) => `${after.name}: ${after.value}${keepsOld ? ', and the old' : ''}`,
    );

  test('follow a parameter, also where the whole assignment was pasted', () => {
    const answers = { n: 'n = 4;', m: 'n + 1', s: '"n"' };
    expect(changed({ 'm.mzn': 'int: «n»; int: m; string: s;' }, answers)).toEqual([
      'fresh: fresh = 4;',
      'm: fresh + 1',
    ]);
  });

  test('follow a constructor, whichever model asked', () => {
    const source = {
      'one.mzn': 'include "lib.mzn";',
      'lib.mzn': 'enum t = { «tip», fork(t, t) };',
      'two.mzn': 'include "lib.mzn"; t: start;',
    };
    expect(changed(source, { start: 'fork(tip, tip)', gone: 'tip' })).toEqual(['start: fork(fresh, fresh)']);
  });

  test('stay as well for a model that keeps the name', () => {
    expect(changed({ 'one.mzn': 'int: «n»;', 'two.mzn': 'int: n;' }, { n: '4' })).toEqual(['fresh: 4, and the old']);
  });
});
