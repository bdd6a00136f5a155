import { SlidersHorizontal } from 'lucide-react';
import { useId, useState, type ReactElement } from 'react';
import { inRange, SETTING_RANGES } from '../../project/settings.ts';
import { SOLVERS } from '../../solver/solvers.ts';
import { IconButton, Input, Popover, Switch } from '../ui/index.ts';
import styles from './project.module.css';
import { currentProject, updateSettings, useProjectStore } from './store.ts';

/** Offers the settings that the chosen solver has. A dot on the button says that one of them is in force. */
export function SolverSettings(): ReactElement {
  const settings = useProjectStore(({ project }) => project.settings);
  const { name, supports } = SOLVERS[settings.solver];
  const inForce =
    settings.timeLimit !== undefined ||
    (supports.solutionCount && settings.solutionLimit !== undefined) ||
    (supports.seed && settings.seed !== undefined) ||
    (supports.freeSearch && settings.freeSearch);

  return (
    <Popover
      label="Solver settings"
      align="end"
      trigger={
        <IconButton icon={SlidersHorizontal} label="Solver settings" className={inForce ? styles.changed : ''} />
      }
    >
      <div className={styles.settings}>
        <strong>Settings for {name}</strong>
        <NumberSetting setting="timeLimit" label="Time limit (seconds)" unset="None" />
        {supports.solutionCount && (
          <NumberSetting setting="solutionLimit" label="Number of solutions" unset="Default" />
        )}
        {supports.seed && <NumberSetting setting="seed" label="Random seed" unset="Default" />}
        {supports.freeSearch && (
          <div>
            <Switch checked={settings.freeSearch} onChange={(freeSearch) => updateSettings({ freeSearch })}>
              Free search
            </Switch>
            <p className={styles.quiet}>Lets the solver depart from the model’s search annotations.</p>
          </div>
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
  setting: keyof typeof SETTING_RANGES;
  label: string;
  /** What an empty field means. */
  unset: string;
}

function NumberSetting({ setting, label, unset }: NumberSettingProps): ReactElement {
  const id = useId();
  const range = SETTING_RANGES[setting];
  const [before] = useState(() => currentProject().settings[setting]);
  const [text, setText] = useState(String(before ?? ''));
  const read = (typed: string): number | undefined => {
    if (typed.trim() === '') return undefined;
    // A comma before three digits could be a decimal point or a thousands mark, so it is refused.
    return Number(range.whole ? typed : typed.replace(/,(?=\d{0,2}\s*$)/, '.'));
  };
  const isValid = (value: number | undefined): boolean => value === undefined || inRange(value, range);
  const valid = isValid(read(text));

  function onChange(typed: string): void {
    setText(typed);
    updateSettings({ [setting]: isValid(read(typed)) ? read(typed) : before });
  }

  return (
    <div className={styles.setting}>
      <label htmlFor={id}>{label}</label>
      <Input
        id={id}
        inputMode={range.whole ? 'numeric' : 'decimal'}
        value={text}
        placeholder={unset}
        autoComplete="off"
        aria-invalid={!valid}
        aria-describedby={valid ? undefined : `${id}-problem`}
        onChange={(event) => onChange(event.target.value)}
      />
      {!valid && (
        <p id={`${id}-problem`} role="alert" className={styles.problem}>
          Give a {range.whole ? 'whole number' : 'number'} from {range.min} to {range.max}, or leave it empty.
        </p>
      )}
    </div>
  );
}
