import { useDeferredValue, useRef, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Plan } from '../../../compiler/plan.ts';
import type { Solution } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import type { Run } from '../../run/index.ts';
import { Switch } from '../../ui/index.ts';
import { stemOf } from '../common/file-name.ts';
import { Note, Segments } from '../common/Sheet.tsx';
import { TextCard } from '../common/TextCard.tsx';
import { formatCount } from '../common/words.ts';
import { mergedIn } from '../status.ts';
import { SolutionView } from '../values/SolutionView.tsx';
import { ValueView } from '../values/ValueView.tsx';
import { DownloadMenu } from './DownloadMenu.tsx';
import { Gallery } from './Gallery.tsx';
import { ObjectiveChart } from './ObjectiveChart.tsx';
import { Rank } from './Rank.tsx';
import { chooseSolution, useCurrentIndex, useSelection } from './selection.ts';
import styles from './solutions.module.css';
import { Stepper } from './Stepper.tsx';

const VIEWS = [
  { value: 'single', label: 'One by one' },
  { value: 'gallery', label: 'Gallery' },
] as const;

interface SingleProps {
  solution: Solution;
  previous?: Solution;
  plan: Plan;
  chart: ReactNode;
}

function Single({ solution, previous, plan, chart }: SingleProps): ReactElement {
  const { values, text, checkerText } = solution;
  const pictured = values !== undefined && values.variables.length > 0;
  return (
    <>
      {checkerText && <TextCard title="Checker’s report" text={checkerText} testId="checker-output" />}
      {pictured && (
        <SolutionView values={values} types={plan.types} declarations={plan.variables} previous={previous?.values} />
      )}
      {chart}
      {text.trim() && <TextCard title="Text output" text={text} testId="model-output" />}
      {!pictured && !text.trim() && <Note>The model has no variables to draw, and prints nothing.</Note>}
    </>
  );
}

/** The solutions of a run that has at least one. */
export function Solutions({ run, plan }: { run: Run; plan: Plan }): ReactElement {
  const { solutions, count } = run;
  const { view, markChanges, chosen } = useSelection();
  const current = useCurrentIndex(run);
  // The controls answer at once, and a large picture follows when it can. But a final status never waits for its answer.
  const deferred = useDeferredValue(current);
  const follows = chosen?.run !== run.id || chosen.index === 'best';
  const drawn = run.phase === 'done' && follows ? current : deferred;
  const bar = useRef<HTMLDivElement>(null);

  const many = solutions.length > 1;
  const gallery = many && view === 'gallery';
  const { number, values } = solutions[drawn];
  const objective = values?.objective;
  // The answer stands unmarked until the user starts to step.
  const marking = markChanges && chosen?.run === run.id;
  const open = (index: number): void => {
    flushSync(() => {
      chooseSolution(run, index);
      useSelection.setState({ view: 'single' });
    });
    bar.current?.closest('[role=tabpanel]')?.scrollTo({ top: 0 });
    const controls = [...(bar.current?.querySelectorAll<HTMLElement>('[type=range], button') ?? [])];
    // A narrow pane may have no room for the slider.
    (controls.find((control) => control.matches('input') && control.offsetParent) ?? controls[0])?.focus();
  };
  const chart = plan.method !== 'satisfy' && (
    <ObjectiveChart
      solutions={solutions}
      plan={plan}
      current={current}
      onChoose={(index) => chooseSolution(run, index)}
    />
  );

  return (
    <>
      <div ref={bar} className={styles.bar}>
        {many && !gallery && <Stepper run={run} current={current} />}
        {objective && !gallery && (
          <div className={styles.objective} role="group" aria-label="Objective">
            Objective{' '}
            {objective.kind === 'tuple' || objective.kind === 'term' ? (
              <code>{showValue(objective)}</code>
            ) : (
              <ValueView value={objective} types={plan.types} compact />
            )}
          </div>
        )}
        {!gallery && <Rank run={run} solution={solutions[drawn]} />}
        <div className={styles.options}>
          {many && !gallery && (
            <Switch checked={markChanges} onChange={(on) => useSelection.setState({ markChanges: on })}>
              Mark changes
            </Switch>
          )}
          {many && (
            <Segments
              label="View"
              value={view}
              onChange={(next) => useSelection.setState({ view: next })}
              choices={VIEWS}
            />
          )}
          {values && (
            <DownloadMenu solutions={solutions} shown={{ number, values }} plan={plan} stem={stemOf(run.input)} />
          )}
        </div>
      </div>
      {count > solutions.length && (
        <Note>
          Of {formatCount(count)} {mergedIn(run) > 0 ? 'outputs' : 'solutions'}, {formatCount(solutions.length)} are
          kept: the first ones, and the last when the run ends.
        </Note>
      )}
      {gallery ? (
        <Gallery run={run} plan={plan} current={current} onOpen={open} />
      ) : (
        <Single
          solution={solutions[drawn]}
          previous={marking ? solutions[drawn - 1] : undefined}
          plan={plan}
          chart={chart}
        />
      )}
      {gallery && chart}
    </>
  );
}
