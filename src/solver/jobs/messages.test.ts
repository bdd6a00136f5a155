import { expect, test } from 'vitest';
import { mendJson, parseMessage, sectionsOf } from './messages.ts';

test('what JSON cannot hold is mended, outside strings only', () => {
  const text = '{"a": [infinity, -infinity], "b": "infinity \u0001 \\" nan"}\n';
  expect(JSON.parse(mendJson(text))).toEqual({ a: [Infinity, -Infinity], b: 'infinity \u0001 " nan' });
});

test('a line that is no message is passed on as text', () => {
  expect(parseMessage('{"type": cut\n')).toEqual({ type: 'text', text: '{"type": cut\n' });
});

test('the default output comes before a JSON section, which keeps its spelling', () => {
  const output = { data: { x: 1 }, raw: '{"x": 1.0}\n', dzn: 'x = 1.0;\n' };
  expect(sectionsOf({ output, sections: ['data', 'raw', 'dzn'] })).toEqual([
    { name: 'dzn', text: 'x = 1.0;\n' },
    { name: 'data', text: '{"x": 1.0}\n' },
  ]);
});
