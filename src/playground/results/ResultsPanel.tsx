import { useState, type ReactElement } from 'react';
import { useProjectStore } from '../project/store.ts';
import { useRunStore } from '../run/index.ts';
import { Tabs, type TabsProps } from '../ui/Tabs.tsx';
import { Guard } from './common/Guard.tsx';
import { EncodingTab } from './encoding/EncodingTab.tsx';
import { OperatorsTab } from './operators/OperatorsTab.tsx';
import styles from './ResultsPanel.module.css';
import { SolutionTab } from './solutions/SolutionTab.tsx';
import { StatusLine } from './StatusLine.tsx';
import { FlatZincTab } from './tabs/FlatZincTab.tsx';
import { MiniZincTab } from './tabs/MiniZincTab.tsx';
import { NoModel } from './tabs/NoModel.tsx';
import { OutputTab } from './tabs/OutputTab.tsx';
import { StatisticsTab } from './tabs/StatisticsTab.tsx';
import { useSubject } from './tabs/subject.ts';

type TabName = 'solution' | 'output' | 'statistics' | 'minizinc' | 'flatzinc' | 'operators' | 'encoding';

/** The tabs that show a run. From any other, a new run leads back to its solution. */
const RUN_TABS: TabName[] = ['solution', 'output', 'statistics', 'encoding'];

/** The region "Results". It fills its parent's height. */
export function ResultsPanel(): ReactElement {
  const run = useRunStore((state) => state.run);
  const opening = useProjectStore((state) => state.opening);
  const subject = useSubject();
  const [choice, setChoice] = useState({ tab: 'solution' as TabName, run: run?.id, opening });

  const tabs: TabsProps<TabName>['tabs'][number][] = [
    { value: 'solution', label: 'Solution', content: <SolutionTab run={run} /> },
    { value: 'output', label: 'Output', content: <OutputTab run={run} /> },
    { value: 'statistics', label: 'Statistics', content: <StatisticsTab run={run} /> },
    { value: 'minizinc', label: 'MiniZinc', content: subject ? <MiniZincTab subject={subject} /> : <NoModel /> },
    { value: 'flatzinc', label: 'FlatZinc', content: subject ? <FlatZincTab subject={subject} /> : <NoModel /> },
  ];
  // While the text has errors, the last run still tells which extensions are in use, so that the tabs stay put.
  const types = (subject?.model ?? run?.model)?.plan.types;
  if (types?.extended.length) {
    const content = subject ? <OperatorsTab subject={subject} /> : <NoModel />;
    tabs.push({ value: 'operators', label: 'Operators', content });
  }
  if (types?.unions.length) {
    const solved = run?.model === subject?.model ? run : undefined;
    const content = subject ? <EncodingTab model={subject.model} run={solved} /> : <NoModel />;
    tabs.push({ value: 'encoding', label: 'Encoding', content });
  }
  const holds = choice.run === run?.id || (RUN_TABS.includes(choice.tab) && !run?.failure);
  const stands = holds && choice.opening === opening && tabs.some(({ value }) => value === choice.tab);

  return (
    <section aria-label="Results" className={styles.panel}>
      {run && <StatusLine run={run} />}
      <Tabs
        label="Views of the results"
        className={styles.tabs}
        value={stands ? choice.tab : 'solution'}
        onChange={(tab) => setChoice({ tab, run: run?.id, opening })}
        tabs={tabs.map((tab) => ({ ...tab, content: <Guard resetOn={run?.id}>{tab.content}</Guard> }))}
      />
    </section>
  );
}
