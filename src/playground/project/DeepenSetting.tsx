import { useId, useState, type ReactElement } from 'react';
import { isRange, type Deepening } from '../../solver/deepening.ts';
import { useCompilerStore } from '../compiler/store.ts';
import { Input, Select } from '../ui/index.ts';
import styles from './project.module.css';
import { currentProject, updateSettings, useProjectStore } from './store.ts';

type Ends = Record<'from' | 'to', string>;

const FIRST_RANGE = { from: 1, to: 10 };

const numberIn = (text: string): number => (/^\s*-?\d+\s*$/.test(text) ? Number(text) : NaN);

interface DeepenSettingProps {
  /** Ends that could not be taken. */
  refused: string | undefined;
  /** Gets `undefined` when they are taken. */
  onRefused: (text: string | undefined) => void;
}

/** Chooses an integer parameter, and the values that a run gives it in turn. */
export function DeepenSetting({ refused, onRefused }: DeepenSettingProps): ReactElement {
  const id = useId();
  const deepen = useProjectStore(({ project }) => project.settings.deepen);
  const parameters = useCompilerStore(({ compilation }) => compilation?.integerParameters);
  const names = [...new Set([...(parameters ?? []), ...(deepen ? [deepen.name] : [])])];
  const [before] = useState(() => currentProject().settings.deepen ?? FIRST_RANGE);
  const [ends, setEnds] = useState<Ends>(() => {
    const [from, to] = refused?.split(' to ') ?? [String(before.from), String(before.to)];
    return { from, to };
  });

  function change(name: Deepening['name'], typed: Ends): void {
    const range = { from: numberIn(typed.from), to: numberIn(typed.to) };
    const taken = isRange(range.from, range.to);
    const { from, to } = taken ? range : before;
    setEnds(typed);
    onRefused(taken || !name ? undefined : `${typed.from} to ${typed.to}`);
    updateSettings({ deepen: name ? { name, from, to } : undefined });
  }

  const end = (which: keyof Ends, label: string): ReactElement => (
    <>
      <label htmlFor={`${id}-${which}`}>{label}</label>
      <Input
        id={`${id}-${which}`}
        inputMode="numeric"
        value={ends[which]}
        autoComplete="off"
        aria-invalid={refused !== undefined}
        aria-describedby={refused === undefined ? undefined : `${id}-problem`}
        onChange={(event) => change(deepen!.name, { ...ends, [which]: event.target.value })}
      />
    </>
  );

  return (
    <div className={styles.setting}>
      <label htmlFor={id}>Deepen a parameter</label>
      <Select
        id={id}
        value={deepen?.name ?? ''}
        disabled={names.length === 0}
        aria-describedby={`${id}-help`}
        onChange={(event) => change(event.target.value, ends)}
      >
        <option value="">Off</option>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </Select>
      {deepen && end('from', 'First value')}
      {deepen && end('to', 'Last value')}
      {refused !== undefined && (
        <p id={`${id}-problem`} role="alert" className={styles.problem}>
          Give two whole numbers, the first no greater than the last.
        </p>
      )}
      <p id={`${id}-help`} className={styles.quiet}>
        {names.length > 0
          ? 'Tries each value in turn, and stops at the first with a solution.'
          : 'This needs an integer parameter in the model.'}
      </p>
    </div>
  );
}
