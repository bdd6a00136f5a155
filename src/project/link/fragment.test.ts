import { deflateSync, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { textChecksum } from '../crc32.ts';
import { MAX_FILES, MAX_PROJECT_BYTES } from '../limits.ts';
import { createProject } from '../project.ts';
import sample from '../samples/project.json';
import { embedQuery, readEmbedOptions } from './embed-options.ts';
import { readFragment, shareFragment } from './fragment.ts';
import { officialLink } from './official.ts';
import { iframeMarkup, markdownLink } from './snippets.ts';

function packed(bytes) {
  const data = Buffer.from(deflateSync(bytes)).toString('base64url');
  return `#share=1.${data}.${textChecksum(data)}`;
}

const linkTo = (json) => packed(strToU8(JSON.stringify(json)));
const named = (...names) => ({ files: names.map((name) => ({ name, text: '' })) });
const namesIn = (fragment) => readFragment(fragment).project.files.map(({ name }) => name);

describe('share links', () => {
  const link = shareFragment(sample);

  test('hold the whole project, in characters that need no escaping', () => {
    expect(readFragment(link).project).toEqual(sample);
    expect(link).toMatch(/^share=1\.[\w-]+\.[0-9a-f]{8}$/);
  });

  test('say so when cut at any place', () => {
    for (let length = 'share='.length; length < link.length; length++) {
      expect(() => readFragment(link.slice(0, length))).toThrow('cut short');
    }
  });

  test('say so when any character is changed', () => {
    for (let at = 'share=1'.length; at < link.length; at++) {
      const changed = link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1);
      expect(() => readFragment(changed)).toThrow(/damaged|cut short/);
    }
  });

  test.each([
    ['a full stop', `${link}.`],
    ['a bracket', `${link}),`],
    ['line breaks', link.replace(/.{70}/g, '$&%0D%0A ')],
    ['an escaped =', link.replace('=', '%3D')],
  ])('survive %s from a mail program', (_, mangled) => {
    expect(readFragment(mangled).project).toEqual(sample);
  });

  test('of a later version ask for an update', () => {
    expect(() => readFragment('#share=2.anything')).toThrow('newer Spelter');
  });

  test('are refused beyond the limits, and open just within them', () => {
    expect(() => readFragment(packed(new Uint8Array(4 * MAX_PROJECT_BYTES)))).toThrow('more than 16 MB');
    const text = 'x'.repeat(MAX_PROJECT_BYTES - 100);
    expect(readFragment(linkTo({ files: [{ name: 'a.mzn', text }] })).project.files[0].text).toHaveLength(text.length);
    const many = Array.from({ length: MAX_FILES + 1 }, () => 'a.mzn');
    expect(() => readFragment(linkTo(named(...many)))).toThrow('more than 200 files');
    expect(new Set(namesIn(linkTo(named(...many.slice(1))))).size).toBe(MAX_FILES);
  });

  test('cannot name a file outside the project', () => {
    const names = ['../../a.mzn', '/etc/b.mzn', 'C:\\c.mzn', 'x/../d.mzn', 'e\u202e.mzn', 'A.MZN'];
    expect(namesIn(linkTo(named(...names)))).toEqual([
      'a.mzn',
      'etc/b.mzn',
      'C_/c.mzn',
      'x/d.mzn',
      'e_.mzn',
      'A-2.MZN',
    ]);
  });

  test('keep their choices when a name has to change', () => {
    const json = {
      ...named('../a.mzn', '../b.mzn', '../c.dzn'),
      open: '../b.mzn',
      model: '../a.mzn',
      data: ['../c.dzn', 'gone.dzn'],
    };
    expect(readFragment(linkTo(json)).project).toMatchObject({ open: 'b.mzn', model: 'a.mzn', data: ['c.dzn'] });
  });

  test('open with defaults in place of senseless settings', () => {
    const settings = { solver: 'constructor', timeLimit: -1, seed: 1.5, allSolutions: 'yes' };
    expect(readFragment(linkTo({ ...named('a.mzn'), settings })).project.settings).toEqual(createProject().settings);
  });

  test('say which files they leave out', () => {
    expect(readFragment(linkTo(named('a.mzn', 'page.html'))).notes).toEqual([expect.stringContaining('page.html')]);
    expect(() => readFragment(linkTo(named('page.html')))).toThrow('holds no .mzn');
  });
});

describe('links of the official playground', () => {
  const official = {
    files: [
      { name: 'a.mzn', contents: 'int: n;', hidden: false, readOnly: true },
      { name: 'a.dzn', contents: 'n = 1;' },
    ],
    tab: 1,
    solverId: 'org.minizinc.chuffed',
    minizincVersion: 'latest',
    solverConfig: { enableTimeLimit: true, timeLimit: 3, allSolutions: true, freeSearch: true },
  };
  const open = (project) => readFragment(`#project=${encodeURIComponent(JSON.stringify(project))}`).project;

  test('#code= keeps every character', () => {
    const text = '% 100% & more + é\r\nvar 1..3: x; #';
    expect(readFragment(`#code=${encodeURIComponent(text)}`).project.files).toEqual([{ name: 'model.mzn', text }]);
  });

  test('#project= gives files, tab and settings', () => {
    expect(open(official)).toMatchObject({
      name: 'a',
      files: [{ name: 'a.mzn', text: 'int: n;', readOnly: true }, { name: 'a.dzn' }],
      open: 'a.dzn',
      settings: { solver: 'chuffed', timeLimit: 3, allSolutions: true, freeSearch: true },
    });
  });

  test('#project= needs only its files, and ignores a time limit that is off', () => {
    expect(open({ files: official.files }).settings).toEqual(createProject().settings);
    expect(
      open({ ...official, solverConfig: { enableTimeLimit: false, timeLimit: 1 } }).settings.timeLimit,
    ).toBeUndefined();
  });

  test.each(['#code=var%2', '#project=%7B%22files%22%3A%5B', '#project='])('%s is damaged', (fragment) => {
    expect(() => readFragment(fragment)).toThrow('damaged or cut short');
  });

  test('#url= takes web addresses only', () => {
    expect(readFragment('#url=https%3A%2F%2Fcourse.example%2Fa.mzn').url.href).toBe('https://course.example/a.mzn');
    expect(readFragment('#url=course.example:8443/a.mzn').url.href).toBe('https://course.example:8443/a.mzn');
    for (const address of [
      'javascript:alert(1)',
      'data:,a.mzn',
      'file:///a.mzn',
      'https://a.example@b.example/a.mzn',
      '',
    ]) {
      expect(() => readFragment(`#url=${address}`)).toThrow('https://');
    }
  });

  test('our link to it has its format', () => {
    const url = new URL(officialLink(open(official)));
    expect(url.origin).toBe('https://play.minizinc.dev');
    expect(JSON.parse(decodeURIComponent(url.hash.slice('#project='.length)))).toMatchObject({
      ...official,
      files: official.files.map(({ name, contents }) => ({ name, contents })),
    });
  });
});

test('short links name an example or a lesson, and other fragments are no links', () => {
  expect(readFragment('#example=adder')).toEqual({ kind: 'example', id: 'adder' });
  expect(readFragment('#lesson=terms')).toEqual({ kind: 'lesson', id: 'terms' });
  expect(['', '#', '#section-2'].map(readFragment)).toEqual([undefined, undefined, undefined]);
});

test('embed options read back, and a self-running embed always has a time limit', () => {
  const options = { readOnly: true, autorun: 5, theme: 'dark' };
  expect(readEmbedOptions(embedQuery(options))).toEqual(options);
  expect(readEmbedOptions('?embed&readonly=0&theme=pink')).toEqual({ readOnly: false });
  expect(readEmbedOptions('?readonly')).toBeUndefined();
  const limits = ['', '=soon', '=-1', '=1e9'].map((value) => readEmbedOptions(`?embed&autorun${value}`).autorun);
  expect(limits).toEqual([10, 10, 10, 60]);
});

test('a title stays text in Markdown and in an iframe', () => {
  expect(markdownLink('a](x)\n<b>', 'https://a.example/(1)')).toBe('[a\\](x) \\<b\\>](https://a.example/%281%29)');
  expect(iframeMarkup('"><b>', 'https://a.example/?embed&readonly')).toContain(
    'src="https://a.example/?embed&amp;readonly" title="&quot;&gt;&lt;b&gt;"',
  );
});
