import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Plan } from '../../../compiler/plan.ts';
import type { Solution } from '../../../solver/index.ts';
import { Button, download, Menu, MenuItem, MenuLabel } from '../../ui/index.ts';
import { counted } from '../common/words.ts';
import { FORMATS, type FormatName } from './formats.ts';

/** How long to write before letting the page draw. */
const SLICE_MS = 25;

const CHOICES: { format: FormatName; label: string; hint: string }[] = [
  { format: 'json', label: 'JSON', hint: 'A list with one object for each solution' },
  { format: 'dzn', label: 'MiniZinc data (.dzn)', hint: 'Each solution reads back as data' },
  { format: 'csv', label: 'CSV', hint: 'One row for each solution, for a spreadsheet' },
];

async function save(name: FormatName, { solutions, plan, stem }: DownloadMenuProps): Promise<void> {
  const format = FORMATS[name];
  const parts: string[] = [];
  let pausedAt = performance.now();
  for (const { values, number } of solutions) {
    if (!values) continue;
    parts.push(parts.length === 0 ? format.opening(values) : format.separator, format.solution(values, number, plan));
    if (performance.now() - pausedAt < SLICE_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    pausedAt = performance.now();
  }
  download(`${stem}-solutions.${name}`, new Blob([...parts, format.closing]), format.type);
}

export interface DownloadMenuProps {
  solutions: readonly Solution[];
  plan: Plan;
  stem: string;
}

export function DownloadMenu(props: DownloadMenuProps): ReactElement {
  const [busy, setBusy] = useState(false);
  const choose = (format: FormatName): void => {
    setBusy(true);
    void save(format, props).finally(() => setBusy(false));
  };
  return (
    <Menu
      align="end"
      trigger={
        <Button size="small" variant="ghost" icon={Download} aria-label="Download solutions">
          {busy ? 'Writing…' : 'Download'}
        </Button>
      }
    >
      <MenuLabel>{counted(props.solutions.length, 'solution')}, as</MenuLabel>
      {CHOICES.map(({ format, label, hint }) => (
        <MenuItem key={format} hint={hint} disabled={busy} onSelect={() => choose(format)}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
