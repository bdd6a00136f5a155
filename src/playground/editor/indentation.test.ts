import { expect, test } from 'vitest';
import { indentAfter, indentOfCloser } from './indentation.ts';

test.each([
  ['test p(t: x) =\n  case x of\n    a => true\n  endcase;', ''],
  ['constraint\n  if a then b\n  else c endif; % done', ''],
  ['constraint forall(i in S)(\n    x[i] > 0);', ''],
  ['  int: n =\n    3;', '  '],
  ['int: n = (1;\nint: m =\n  2;', ''],
  ['int: n = let {\n  int: a =\n    1;', '  '],
  ['int: n =\n  case x of\n    a =>\n      f(1, 2),', '    '],
  ['int: n =\n  case x of\n    a -->\n      1;', '    '],
  ['output ["(\\(f(x))", \'case\'] ++ /* { */\n  [];', ''],
])('after %j comes the indentation %j', (text, indent) => expect(indentAfter(text)).toBe(indent));

test.each([
  'constraint\n  a /\\',
  'constraint f(a,\n             b,',
  'int: n = let { int: a = 1;',
  'output [\n  "a;',
  'constraint\n  a % b;',
  '',
])('after %j the editor keeps its own', (text) => expect(indentAfter(text)).toBeUndefined());

test.each([
  ['int: n =\n  case x of\n    a => 1', 'endcase', '  '],
  ['constraint if a then\n  if b then c endif', 'else', ''],
  ['constraint\n\tif a then\n\t\tb', 'endif', '\t'],
  ['constraint if a then f(\n  b', 'endif', undefined],
  ['constraint a', 'endcase', undefined],
])('after %j, %s stands at %j', (text, word, indent) => expect(indentOfCloser(text, word)).toBe(indent));
