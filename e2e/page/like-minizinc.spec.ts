import { expect, linkTo, test } from '../project/support.ts';
import { openTab } from '../support/results.ts';

test('JSON data, a checker with an include, sections and traces work as in MiniZinc', async ({ playground }) => {
  const { results } = playground;
  await playground.goto(
    linkTo({
      'model.mzn': String.raw`include "shared.mzn"; include "ide/vis.mzn";
        var Port: p;
        constraint p = min(Port) /\ trace_exp(berths + 1) > 0 /\ trace_to_section("notes", "noted\n");
        output ["to \(p)\n"];
        output vis_bar([berths]);`,
      'shared.mzn': 'enum Port; int: berths;',
      'ports.json': `{"Port": ["L'Orient", "Kiel"], "berths": 2, "expected": 7}`,
      'model.mzc.mzn': String.raw`include "shared.mzn"; Port: p; int: expected; output ["CORRECT: \(p) of \(expected)"];`,
    }),
  );
  await playground.run();
  await expect(results).toContainText("CORRECT: L'Orient of 7");

  await openTab(playground, 'Output');
  await expect(results.getByTestId('raw-output')).toContainText("to L'Orient ----------");
  await expect(results.getByTestId('run-log')).toContainText('berths(≡2)+1');
  await expect(results.getByTestId('run-log')).toContainText('noted');
});
