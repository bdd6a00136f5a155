import { describe, expect, test } from 'vitest';
import { withFiles, withIncludedFile, withOpenFile, withRenamedFile, withText } from './edits.ts';
import { downloadStem, nameProblem } from './file-names.ts';
import { createProject } from './project.ts';
import { chosenChecker, chosenData, chosenModel, toSolveOptions } from './selection.ts';

const MODEL = 'var 1..3: x;';

const projectOf = (texts, rest) =>
  createProject({ files: Object.entries(texts).map(([name, text]) => ({ name, text })), ...rest });

describe('what runs', () => {
  test('an included model does not, even when open', () => {
    expect(chosenModel(projectOf({ 'lib.mzn': '', 'main.mzn': 'include "lib.mzn";' }))).toBe('main.mzn');
  });

  test('the model last looked at does, until one is chosen', () => {
    const project = withOpenFile(
      withOpenFile(projectOf({ 'a.mzn': MODEL, 'b.mzn': MODEL, 'c.dzn': '' }), 'b.mzn'),
      'c.dzn',
    );
    expect(chosenModel(project)).toBe('b.mzn');
    expect(chosenModel({ ...project, model: 'a.mzn', open: 'b.mzn' })).toBe('a.mzn');
  });

  test.each([
    '/* c */ include "lib.mzn";',
    'include\n  "lib.mzn";',
    'include % why\n "./lib.mzn"',
    '\ufeffinclude "LIB.MZN";',
    'string: s = "%"; /* ; */ include "lib.mzn";',
  ])('nor does one that is included by %j', (text) => {
    expect(chosenModel(projectOf({ 'lib.mzn': MODEL, 'main.mzn': text }))).toBe('main.mzn');
  });

  test.each([
    '/*\ninclude "b.mzn";\n*/',
    '% ; include "b.mzn";',
    'string: s = "; include \\"b.mzn\\"";',
    'include "x/b.mzn";',
  ])('%j includes nothing', (text) => {
    expect(chosenModel(projectOf({ 'a.mzn': MODEL + text, 'b.mzn': MODEL }, { open: 'b.mzn' }))).toBe('b.mzn');
  });

  test.each([
    ['', false],
    ['% var 1..3: y; solve satisfy;', false],
    ['predicate p(var int: y) = let { var 0..1: z; constraint z < y; } in true;', false],
    ['function var int: f(var int: y) = y; var int: g(var int: y) = y;', false],
    ['enum tree = { leaf(int), node(tree, tree) }; extended cost = 0..9 ++ [never]; type T = var 1..3;', false],
    ['int: n = 3;', false],
    ['constraint x > 1; output ["\\(x)"];', false],
    ['var 1..3: y', true],
    ['array[1..2] of var bool: y :: no_output;', true],
    ['constraint false; solve satisfy;', true],
    ['int: n = 3; output ["\\(n)"];', true],
  ])('a new file that holds %j: %s', (text, runs) => {
    const { project } = withFiles(projectOf({ 'a.mzn': MODEL }), [{ name: 'new.mzn', text: '' }]);
    expect(chosenModel(withText(project, 'new.mzn', text))).toBe(runs ? 'new.mzn' : 'a.mzn');
  });

  test('a model that is being rewritten from nothing still does', () => {
    expect(chosenModel(withText(projectOf({ 'a.mzn': MODEL, 'b.mzn': MODEL }), 'a.mzn', ''))).toBe('a.mzn');
  });

  test('a file that was made to be included never does', () => {
    const project = withIncludedFile(projectOf({ 'm/a.mzn': `% Title\r\n${MODEL}` }), 'm/a.mzn', 'lib.mzn');
    expect([project.open, project.files[0].text]).toEqual(['lib.mzn', `% Title\r\ninclude "../lib.mzn";\r\n${MODEL}`]);
    expect(chosenModel(withText(project, 'lib.mzn', 'var 1..3: y; solve satisfy;'))).toBe('m/a.mzn');
  });

  test('a single data file is used without asking, but not one of several', () => {
    expect(chosenData(projectOf({ 'a.mzn': '', 'a.JSON': '' }))).toEqual(['a.JSON']);
    expect(chosenData(projectOf({ 'a.mzn': '', 'a.dzn': '', 'b.dzn': '' }))).toEqual([]);
  });

  test('a checker belongs to the model of its name', () => {
    const project = projectOf({ 'b.mzc.mzn': '', 'a.mzc.mzn': '', 'a.mzn': '' });
    expect([chosenModel(project), chosenChecker(project).name]).toEqual(['a.mzn', 'a.mzc.mzn']);
  });

  test('a solver gets only the settings that it has', () => {
    const settings = { allSolutions: true, solutionLimit: 3, freeSearch: true, seed: 7, timeLimit: 1.5 };
    const optionsFor = (solver) => toSolveOptions(createProject({ settings: { ...settings, solver } }));
    const common = { statistics: true, timeLimitMs: 1500 };
    expect(optionsFor('chuffed')).toEqual({
      ...common,
      solver: 'chuffed',
      allSolutions: true,
      solutionCount: 3,
      freeSearch: true,
      seed: 7,
    });
    expect(optionsFor('coin-bc')).toEqual({ ...common, solver: 'coin-bc', allSolutions: false, freeSearch: false });
  });
});

describe('adding files', () => {
  test('overwrites none but a blank one', () => {
    const added = [
      { name: 'A.mzn', text: 'new' },
      { name: 'b.mzn', text: 'new' },
    ];
    const { project } = withFiles(projectOf({ 'a.mzn': 'mine', 'b.mzn': '\n' }), added);
    expect(project.files).toEqual([
      { name: 'a.mzn', text: 'mine' },
      { name: 'b.mzn', text: 'new' },
      { name: 'A-2.mzn', text: 'new' },
    ]);
  });

  test('leaves the data in use as it is', () => {
    const { project } = withFiles(projectOf({ 'a.mzn': '', 'a.dzn': '' }), [{ name: 'b.dzn', text: '' }]);
    expect(chosenData(project)).toEqual(['a.dzn']);
  });
});

test('choices follow a renamed file, unless it changes its kind', () => {
  const project = projectOf({ 'a.mzn': '', 'a.dzn': '' }, { model: 'a.mzn', data: ['a.dzn'] });
  expect(withRenamedFile(project, 'a.mzn', 'b.mzn')).toMatchObject({ open: 'b.mzn', model: 'b.mzn' });
  expect(withRenamedFile(project, 'a.dzn', 'b.json').data).toEqual(['b.json']);
  expect(withRenamedFile(project, 'a.mzn', 'b.dzn').model).toBeUndefined();
});

describe('renaming a file', () => {
  const texts = (project) => Object.fromEntries(project.files.map(({ name, text }) => [name, text]));

  test('rewrites the items that include it, and nothing else', () => {
    const text = '% include "lib.mzn";\ninclude /* it */ "./LIB.mzn"; include "table.mzn"; output ["lib.mzn"];';
    const project = projectOf({ 'a.mzn': text, 'lib.mzn': 'var 1..2: x;', 'b/b.mzn': 'include "../lib.mzn";' });
    const renamed = withRenamedFile(withOpenFile(project, 'lib.mzn'), 'lib.mzn', 'b/base.mzn');
    expect(texts(renamed)).toEqual({
      'a.mzn': text.replace('./LIB.mzn', 'b/base.mzn'),
      'b/base.mzn': 'var 1..2: x;',
      'b/b.mzn': 'include "base.mzn";',
    });
    expect(chosenModel(renamed)).toBe('a.mzn');
  });

  test('into a folder keeps what it includes, and its checker', () => {
    const project = projectOf({ 'a.mzn': 'include "lib.mzn";', 'lib.mzn': '', 'a.mzc.mzn': '% check' });
    expect(texts(withRenamedFile(project, 'a.mzn', 'm/b.mzn'))).toEqual({
      'm/b.mzn': 'include "../lib.mzn";',
      'lib.mzn': '',
      'm/b.mzc.mzn': '% check',
    });
  });

  test('leaves alone the includes of the library file that has its name', () => {
    const text = 'include "circuit.mzn"; var 1..2: x;';
    const project = projectOf({ 'circuit.mzn': text, 'b.mzn': text });
    expect(texts(withRenamedFile(project, 'circuit.mzn', 'a.mzn'))).toEqual({ 'a.mzn': text, 'b.mzn': text });
  });
});

test('a name is refused with its reason', () => {
  expect(nameProblem('lib/Größe 2.MZN', [])).toBeUndefined();
  expect(nameProblem('../a.mzn', [])).toContain('.. folder');
  expect(nameProblem('a.txt', [])).toContain('End the name with');
  expect(nameProblem('A.mzn', ['a.mzn'])).toContain('already');
});

test('a download is named in any script', () => {
  expect(['Week 1: “Plätze”', '../..'].map((name) => downloadStem(name))).toEqual(['Week-1-Plätze', 'project']);
  for (const word of ['पहेली', 'புதிர்', 'ปริศนา', 'برنامه\u200cریزی', 'Pla\u0308tze'])
    expect(downloadStem(word)).toBe(word);
});
