import type { ReactElement } from 'react';
import { updateSettings } from '../../project/store.ts';
import { run as runAgain, type Run } from '../../run/index.ts';
import { Button, Notice } from '../../ui/index.ts';
import { Card, Placeholder, Sheet } from '../common/Sheet.tsx';
import { TextCard } from '../common/TextCard.tsx';
import { figureGroups, type Figure } from './statistics.ts';
import styles from './tabs.module.css';

export function Figures({ figures }: { figures: Figure[] }): ReactElement {
  return (
    <dl className={styles.figures}>
      {figures.map(({ name, value, meaning }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd className={styles.figure}>{value}</dd>
          {meaning && <dd className={styles.meaning}>{meaning}</dd>}
        </div>
      ))}
    </dl>
  );
}

function runWithStatistics(): void {
  updateSettings({ statistics: true });
  void runAgain();
}

export function StatisticsTab({ run }: { run?: Run }): ReactElement {
  if (!run?.model) {
    return (
      <Placeholder>
        <p>Run the model to see how much work it takes.</p>
      </Placeholder>
    );
  }
  const reported = Object.entries(run.statistics).map(([key, value]) => `${key} = ${value}\n`);
  return (
    <Sheet>
      {figureGroups(run).map(({ title, figures }) => (
        <Card key={title} title={title}>
          <Figures figures={figures} />
        </Card>
      ))}
      {reported.length > 0 && <TextCard title="As MiniZinc reports them" text={reported.join('')} />}
      {!run.options.statistics && (
        <Notice
          actions={
            <Button size="small" onClick={runWithStatistics}>
              Solve again with statistics
            </Button>
          }
        >
          The solver can also count its choices and dead ends.
        </Notice>
      )}
    </Sheet>
  );
}
