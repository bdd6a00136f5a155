import { SlidersHorizontal, TriangleAlert } from 'lucide-react';
import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { readDuration } from '../../project/duration.ts';
import { inRange, SETTING_RANGES } from '../../project/settings.ts';
import { SOLVERS } from '../../solver/solvers.ts';
import { IconButton, Input, Popover, Switch, toast } from '../ui/index.ts';
import { DeepenSetting } from './DeepenSetting.tsx';
import styles from './project.module.css';
import { currentProject, updateSettings, useProjectStore } from './store.ts';

type NumberName = keyof typeof SETTING_RANGES;

interface NumberField {
  label: string;
  /** What an empty field means. */
  unset: string;
  read: (typed: string) => number;
  advice: string;
}

const wholeAdvice = ({ min, max }: { min: number; max: number }): string =>
  `Give a whole number from ${min} to ${max}, or leave it empty.`;

const FIELDS: Record<NumberName, NumberField> = {
  timeLimit: {
    label: 'Time limit (seconds)',
    unset: 'None',
    read: readDuration,
    advice: 'Give a time from 1 ms to 7 days, such as 5, 30s or 10min, or leave it empty.',
  },
  solutionLimit: {
    label: 'Number of solutions',
    unset: 'Default',
    read: Number,
    advice: wholeAdvice(SETTING_RANGES.solutionLimit),
  },
  seed: { label: 'Random seed', unset: 'Default', read: Number, advice: wholeAdvice(SETTING_RANGES.seed) },
};

/** Offers the settings that the chosen solver has. A dot on the button says that one of them is in force. */
export function SolverSettings({ onRun }: { onRun: () => void }): ReactElement {
  const opening = useProjectStore((state) => state.opening);
  return <ProjectSettings key={opening} onRun={onRun} />;
}

function ProjectSettings({ onRun }: { onRun: () => void }): ReactElement {
  const settings = useProjectStore(({ project }) => project.settings);
  const { name, supports } = SOLVERS[settings.solver];
  const [open, setOpen] = useState(false);
  // Text that could not be taken outlasts the popover, so that it stays marked until it is corrected.
  const [refused, setRefused] = useState<Partial<Record<NumberName | 'deepen', string>>>({});
  const offered: NumberName[] = ['timeLimit'];
  if (supports.solutionCount) offered.push('solutionLimit');
  if (supports.seed) offered.push('seed');
  const faulty = offered.filter((setting) => refused[setting] !== undefined);
  const isRangeRefused = settings.deepen !== undefined && refused.deepen !== undefined;
  const hasFaults = faulty.length > 0 || isRangeRefused;
  const inForce =
    settings.deepen !== undefined ||
    offered.some((setting) => settings[setting] !== undefined) ||
    (supports.freeSearch && settings.freeSearch);

  function onOpenChange(opened: boolean): void {
    setOpen(opened);
    for (const setting of opened ? [] : faulty) {
      const { label, unset } = FIELDS[setting];
      const kept = settings[setting] ?? unset.toLowerCase();
      toast(`${label}: “${refused[setting]}” was not taken. It is still ${kept}.`, { tone: 'warning' });
    }
    if (opened || !isRangeRefused) return;
    const { from, to } = settings.deepen!;
    toast(`Deepening: “${refused.deepen}” was not taken. It is still ${from} to ${to}.`, { tone: 'warning' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.shiftKey || event.altKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (hasFaults) return;
    setOpen(false);
    if (event.ctrlKey || event.metaKey) onRun();
  }

  return (
    <Popover
      label="Solver settings"
      align="end"
      open={open}
      onOpenChange={onOpenChange}
      trigger={
        hasFaults ? (
          <IconButton icon={TriangleAlert} label="Solver settings: a value was not taken" className={styles.faulty} />
        ) : (
          <IconButton icon={SlidersHorizontal} label="Solver settings" className={inForce ? styles.changed : ''} />
        )
      }
    >
      <div className={styles.settings} onKeyDown={onKeyDown}>
        <strong>Settings for {name}</strong>
        {offered.map((setting) => (
          <NumberSetting
            key={setting}
            setting={setting}
            refused={refused[setting]}
            onRefused={(text) => setRefused({ ...refused, [setting]: text })}
          />
        ))}
        <DeepenSetting
          refused={isRangeRefused ? refused.deepen : undefined}
          onRefused={(text) => setRefused({ ...refused, deepen: text })}
        />
        {supports.freeSearch && (
          <div>
            <Switch checked={settings.freeSearch} onChange={(freeSearch) => updateSettings({ freeSearch })}>
              Free search
            </Switch>
            <p className={styles.quiet}>Lets the solver depart from the model’s search annotations.</p>
          </div>
        )}
        {supports.allSolutions && (
          <Switch checked={!settings.listAlike} onChange={(on) => updateSettings({ listAlike: !on || undefined })}>
            Merge like outputs
          </Switch>
        )}
        {supports.statistics && (
          <Switch checked={settings.statistics} onChange={(statistics) => updateSettings({ statistics })}>
            Statistics
          </Switch>
        )}
      </div>
    </Popover>
  );
}

interface NumberSettingProps {
  setting: NumberName;
  refused: string | undefined;
  /** Gets `undefined` when the text is taken. */
  onRefused: (text: string | undefined) => void;
}

function NumberSetting({ setting, refused, onRefused }: NumberSettingProps): ReactElement {
  const id = useId();
  const { label, unset, read, advice } = FIELDS[setting];
  const [before] = useState(() => currentProject().settings[setting]);
  const [text, setText] = useState(refused ?? String(before ?? ''));
  const valid = refused === undefined;

  function onChange(typed: string): void {
    const value = typed.trim() === '' ? undefined : read(typed);
    const taken = value === undefined || inRange(value, SETTING_RANGES[setting]);
    setText(typed);
    onRefused(taken ? undefined : typed);
    updateSettings({ [setting]: taken ? value : before });
  }

  return (
    <div className={styles.setting}>
      <label htmlFor={id}>{label}</label>
      <Input
        id={id}
        inputMode={SETTING_RANGES[setting].whole ? 'numeric' : 'decimal'}
        value={text}
        placeholder={unset}
        autoComplete="off"
        aria-invalid={!valid}
        aria-describedby={valid ? undefined : `${id}-problem`}
        onChange={(event) => onChange(event.target.value)}
      />
      {!valid && (
        <p id={`${id}-problem`} role="alert" className={styles.problem}>
          {advice}
        </p>
      )}
    </div>
  );
}
