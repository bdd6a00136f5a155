import { expect, test } from 'vitest';
import { Renderer } from './render.ts';
import { plain } from './terminal.ts';

function render(files, diagnostic) {
  const origins = new Map(Object.entries(files).map(([name, text]) => [name, { path: `dir/${name}`, text }]));
  return new Renderer(origins, plain).diagnostic({
    code: 'a-code',
    severity: 'error',
    message: 'Wrong.',
    ...diagnostic,
  });
}

test('a diagnostic shows its spans, their labels and its help', () => {
  const text = render(
    { 'a.mzn': `${'\n'.repeat(9)}int: n;`, 'b.mzn': 'int: n =\n  1;' },
    {
      span: { file: 'a.mzn', start: 14, end: 15 },
      label: 'again',
      related: [{ span: { file: 'b.mzn', start: 5, end: 12 }, label: 'first here' }],
      help: 'Rename one.\nOr remove it.',
    },
  );
  expect(text.split('\n')).toEqual([
    'dir/a.mzn:10:6: error: Wrong. [a-code]',
    ' 10 │ int: n;',
    '    │      ^ again',
    '    ┌ dir/b.mzn:1:6',
    '  1 │ int: n =',
    '    │      --- first here',
    '  help: Rename one.',
    '        Or remove it.',
    '',
    '',
  ]);
});

test('a long line is cut round the span', () => {
  const line = `${'1, '.repeat(500)}oops${', 2'.repeat(500)}`;
  const [, source, underline] = render({ 'd.dzn': line }, { span: { file: 'd.dzn', start: 1500, end: 1504 } }).split(
    '\n',
  );
  expect(source).toMatch(/^ 1 │ ….{140}…$/);
  expect(underline.indexOf('^^^^')).toBe(source.indexOf('oops'));
});

test('control characters do not reach the terminal', () => {
  const text = render({ 'a.mzn': '\u001b[2J' }, { message: '\u001b[2J', span: { file: 'a.mzn', start: 0, end: 1 } });
  expect(text).not.toContain('\u001b');
});
