import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Plan } from '../../../compiler/plan.ts';
import type { Solution } from '../../../solver/index.ts';
import { Button, download, Menu, MenuItem, MenuLabel } from '../../ui/index.ts';
import { counted } from '../common/words.ts';
import { FORMATS, piecesOf, type FormatName, type Numbered } from './formats.ts';
import styles from './solutions.module.css';

/** How long to write before letting the page draw. */
const SLICE_MS = 25;

const CHOICES: { format: FormatName; label: string; hint: string }[] = [
  { format: 'json', label: 'JSON', hint: 'As data, it gives the solution on show' },
  { format: 'dzn', label: 'MiniZinc data (.dzn)', hint: 'All but the solution on show are comments' },
  { format: 'csv', label: 'CSV', hint: 'One row for each solution, for a spreadsheet' },
];

async function save(name: FormatName, { solutions, shown, plan, stem }: DownloadMenuProps): Promise<void> {
  const parts: string[] = [];
  let pausedAt = performance.now();
  for (const piece of piecesOf(name, solutions, { shown, plan })) {
    parts.push(piece);
    if (performance.now() - pausedAt < SLICE_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    pausedAt = performance.now();
  }
  download(`${stem}-solutions.${name}`, new Blob(parts), FORMATS[name].type);
}

export interface DownloadMenuProps {
  solutions: readonly Solution[];
  shown: Numbered;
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
          <span className={styles.downloadText}>{busy ? 'Writing…' : 'Download'}</span>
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
