/** Our default output appears exactly when MiniZinc's own would, were the extended type a plain enum. */
import { expect, test } from 'vitest';
import { compiled } from '../solve.ts';
import { stock } from '../stock.ts';

const VARIABLES = 'var mark: m; constraint m = blank; var 4..4: n;';

const CASES: Record<string, [items: string, printsVariables: boolean, mode?: 'dzn']> = {
  'a posted text section': ['constraint output_to_section("log", "n is \\(n)\\n");', false],
  'a text section that is switched on': [
    'predicate log(var int: v, bool: on) = if on then output_to_section("log", "\\(v)\\n") endif; constraint log(n, true);',
    false,
  ],
  'a text section that is switched off': [
    'bool: on = false; constraint if on then output_to_section("log", "\\(n)\\n") endif;',
    true,
  ],
  'JSON sections': [
    'constraint output_to_json_section("one", [n]); function ann: part(string: s) = json_section(s); output :: part("two") n;',
    true,
  ],
  drawings: ['include "ide/vis.mzn"; output vis_bar([n]); output :: vis_server("own.html") (n: n);', true],
  'a text section in the mode dzn': ['constraint output_to_section("log", "\\(n)\\n");', true, 'dzn'],
};

test.for(Object.entries(CASES))('with %s', async ([, [items, printsVariables, outputMode]]) => {
  const { text } = compiled(`extended mark = (1..2) ++ [blank]; ${VARIABLES} ${items}`, { outputMode });
  const ours = await stock(['m.mzn'], { 'm.mzn': text });
  const theirs = await stock(['--output-mode', outputMode ?? 'item', 'm.mzn'], {
    'm.mzn': `enum mark = { blank }; ${VARIABLES} ${items}`,
  });
  expect(ours).toEqual(theirs);
  expect(ours.stdout.includes('m = blank;\nn = 4;')).toBe(printsVariables);
});
