/** The editor's answers on named fields, generic unions and the library. */
import { expect, test } from 'vitest';
import { at, edited } from './support.ts';

const SHAPE = 'enum shape = { dot, disc(1..3: width), box(1..2: width, int: height) };\nvar shape: s;\n';

async function hoverText(source: string): Promise<string> {
  const { code, notes } = await at(source).ask('hover');
  return [code, ...notes].join('\n');
}

async function offered(source: string, rank: number): Promise<string[]> {
  const { items } = await at(source).ask('completions');
  return items.filter((item) => item.rank === rank).map(({ label }) => label);
}

function renamed(source: string, name: string): string {
  const { input, ask } = at(source);
  const { edits, refusal } = ask('rename', name);
  return refusal ?? edited(input, edits).files[0].text;
}

test('a field says which constructors have it', async () => {
  expect(await hoverText(`${SHAPE}constraint s.hei‸ght > 1;`)).toBe(
    'int: height\nA field of `box`. It is undefined for any other constructor.',
  );
});

test('fields are offered after a dot, and among arguments', async () => {
  expect(await offered(`${SHAPE}constraint s.‸`, 0)).toEqual(['width', 'height']);
  expect(await offered(`${SHAPE}constraint s = box(height: 1, ‸);`, 1)).toEqual(['width:']);
});

test('a field is renamed in all its constructors and uses, and in no record', () => {
  const uses = 'constraint s.wi‸dth > 1 \\/ s = disc(width: 1) \\/ s is box(width: 2);\n';
  const record = 'any: r = (width: 1);';
  expect(renamed(SHAPE + uses + record, 'w')).toBe((SHAPE + uses.replace('‸', '')).replaceAll('width', 'w') + record);
  expect(renamed(SHAPE + uses, 'height')).toMatch(/would change/);
});

const LIST = 'include "spelter/list.mzn";\nvar list(1..3, size: 2): l;\n';

test('what the library and the language supply is described, and cannot be renamed', async () => {
  expect(await hoverText(`${LIST}constraint rev‸erse(l) = l;`)).toBe(
    'function var list($T): reverse(var list($T): l)\nThe elements from last to first.',
  );
  expect(await hoverText(`${LIST}constraint l ‸< l.tail;`)).toContain(
    'Built in for `list(1..3)`: compares constructors',
  );
  expect(renamed(`${LIST}constraint l = n‸il;`, 'empty')).toMatch(/belongs to `spelter\/list.mzn`/);
  expect(await offered('include "spel‸', 1)).toContain('spelter/sql.mzn');
});

test("a generic union's constructor is renamed in all its instances", () => {
  const model = 'enum box($T) = { put($T) }; box(bool): a = put(true); box(1..2): b = pu‸t(1); bool: c = b is put;';
  expect(renamed(model, 'hold')).toBe(model.replace('‸', '').replaceAll('put', 'hold'));
});

test("a generic union's arguments come before its bounds", async () => {
  const head = 'include "spelter/list.mzn";\nvar list(';
  const { signatures, activeParameter } = await at(`${head}1..3, ‸2): l;`).ask('signatureHelp');
  expect([signatures[0].label, activeParameter]).toEqual(['list($T, int: level)', 1]);
  expect(await offered(`${head}1..3, ‸): l;`, 0)).toContain('size:');
  expect(await offered(`${head}‸): l;`, 0)).not.toContain('size:');
});
