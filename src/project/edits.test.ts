import { describe, expect, test } from 'vitest';
import { fileNames, withFiles, withOpenFile, withoutFile, withRenamedFile, withRestoredFile } from './edits.ts';
import { downloadStem, nameProblem } from './file-names.ts';
import { createProject } from './project.ts';
import { chosenChecker, chosenData, chosenModel, toSolveOptions } from './selection.ts';

const projectOf = (texts, rest) =>
  createProject({ files: Object.entries(texts).map(([name, text]) => ({ name, text })), ...rest });

describe('what runs', () => {
  test('an included model does not, even when open', () => {
    expect(chosenModel(projectOf({ 'lib.mzn': '', 'main.mzn': 'include "lib.mzn";' }))).toBe('main.mzn');
  });

  test('the model last looked at does, until one is chosen', () => {
    const project = withOpenFile(withOpenFile(projectOf({ 'a.mzn': '', 'b.mzn': '', 'c.dzn': '' }), 'b.mzn'), 'c.dzn');
    expect(chosenModel(project)).toBe('b.mzn');
    expect(chosenModel({ ...project, model: 'a.mzn', open: 'b.mzn' })).toBe('a.mzn');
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

describe('undoing a deletion', () => {
  test('brings back the file, its place and its part in the run', () => {
    const before = projectOf({ 'a.mzn': '', 'a.dzn': 'n = 1;', 'b.dzn': '' }, { open: 'a.dzn', data: ['a.dzn'] });
    const after = withoutFile(before, 'a.dzn');
    expect([after.open, chosenData(after)]).toEqual(['b.dzn', ['b.dzn']]);
    expect(withRestoredFile(after, before, 'a.dzn')).toEqual(before);
  });

  test('of the only file replaces the empty one that stood in, but keeps one that was typed in', () => {
    const before = projectOf({ 'model.mzn': 'old' });
    const after = withoutFile(before, 'model.mzn');
    expect(after.files).toEqual([{ name: 'model.mzn', text: '' }]);
    expect(withRestoredFile(after, before, 'model.mzn').files).toEqual(before.files);
    const typedIn = projectOf({ 'model.mzn': 'new' });
    expect(fileNames(withRestoredFile(typedIn, before, 'model.mzn'))).toEqual(['model-2.mzn', 'model.mzn']);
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
