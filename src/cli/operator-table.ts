/** An operator's table as text, and the warnings that its cells earn. */
import type { Diagnostic } from '../compiler/index.ts';
import type { OperatorCell, OperatorTable } from '../solver/operator-tables.ts';
import { showValue } from '../solver/show.ts';
import { widthOf } from './terminal.ts';

const CELLS_NAMED = 3;

function cellText({ status, results, more }: OperatorCell): string {
  if (status === 'none') return '!none';
  if (status === 'unknown') return '?';
  const shown = results.map((result) => showValue(result));
  return status === 'one' ? shown[0] : `!{${[...shown, ...(more ? ['…'] : [])].join(', ')}}`;
}

export function tableText({ operator, signature, operands, cells }: OperatorTable): string {
  const heading = signature.replace(/\s+/g, ' ');
  if (cells.length === 0) return `${heading}\n  (no table)\n\n`;
  const [left, right] = operands.map(({ values }) => values.map((value) => showValue(value)));
  const rows = [[operator, ...(right ?? [''])], ...cells.map((row, index) => [left[index], ...row.map(cellText)])];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => widthOf(row[column]))));
  const lines = rows.map((row) => {
    const [first, ...rest] = row.map((text, column) => text + ' '.repeat(widths[column] - widthOf(text)));
    return `  ${first} │ ${rest.join('  ')}`.trimEnd();
  });
  const bodyWidth = widths.slice(1).reduce((sum, width) => sum + width + 2, -1);
  lines.splice(1, 0, `  ${'─'.repeat(widths[0] + 1)}┼${'─'.repeat(bodyWidth)}`);
  if (operands.some(({ sampled }) => sampled)) lines.push('  (a sample of the base values)');
  return `${heading}\n${lines.join('\n')}\n\n`;
}

/** Such as "(NULL, 0), (NULL, 1), (0, 0) and 4 more". */
function operandsWhere({ operands, cells }: OperatorTable, status: OperatorCell['status']): string {
  const found = cells.flatMap((row, first) =>
    row.flatMap((cell, second) => {
      const values = operands.map((operand, index) => operand.values[index === 0 ? first : second]);
      return cell.status === status ? [`(${values.map((value) => showValue(value)).join(', ')})`] : [];
    }),
  );
  const more = found.length - CELLS_NAMED;
  return found.slice(0, CELLS_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function tableWarnings(table: OperatorTable): Diagnostic[] {
  const { operator, span, problem } = table;
  const [none, several] = [operandsWhere(table, 'none'), operandsWhere(table, 'several')];
  const warnings: Diagnostic[] = [];
  const warn = (code: string, message: string, help: string): void => {
    warnings.push({ code, severity: 'warning', message: `\`${operator}\` ${message}.`, span, help });
  };
  if (none) {
    const help = 'The language assumes a result for all operands. A model that uses this one may lose solutions.';
    warn('operator-no-result', `has no result for ${none}`, help);
  }
  if (several) {
    const help = 'The language assumes a single result. A model that uses this operator may admit wrong solutions.';
    warn('operator-several-results', `has several results for ${several}`, help);
  }
  if (problem) warn('operator-not-tabulated', 'could not be tabulated in full', problem);
  return warnings;
}
