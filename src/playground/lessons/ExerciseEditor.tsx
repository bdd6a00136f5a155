import { clsx } from 'clsx';
import { useEffect, useId, useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import { create } from 'zustand';
import { currentProject, openProject, useProjectStore } from '../project/store.ts';
import { openShareDialog } from '../share/index.ts';
import { Button, Dialog, Input, Notice, Prose } from '../ui/index.ts';
import { findFormFault, formFrom, projectFrom, type ExerciseForm, type FormFault } from './authoring.ts';
import { pageTools } from './check/page-tools.ts';
import styles from './ExerciseEditor.module.css';

/** What has been typed outlives the dialog, so that a stray Escape loses nothing. It belongs to one opened project. */
const useTyped = create<{ opening?: number; fields: Partial<ExerciseForm> }>(() => ({ fields: {} }));

const FIELDS: Record<keyof ExerciseForm, { label: string; help: string; rows?: number }> = {
  title: { label: 'Title', help: '' },
  compare: {
    label: 'Variables to compare',
    help: 'Optional. By default, all that the reference leaves to the solver.',
  },
  prompt: { label: 'Task', help: 'Put code in `backticks`, or indent it by four spaces.', rows: 4 },
  hints: { label: 'Hints', help: 'Optional. One to a line.', rows: 4 },
  reference: {
    label: 'Reference model',
    help: 'A right answer. The link holds it, so a student who looks can find it.',
    rows: 12,
  },
  starter: { label: 'Starter model', help: 'What the student begins with.', rows: 12 },
};

/** The form in which a lecturer writes an exercise, starting from the open project. */
export function ExerciseEditor({ onClose }: { onClose: () => void }): ReactElement {
  const id = useId();
  const { project, opening } = useProjectStore();
  const typed = useTyped();
  const fields = typed.opening === opening ? typed.fields : {};
  const form = { ...formFrom(project), ...fields };
  const [fault, setFault] = useState<FormFault>();
  const [trying, setTrying] = useState(false);
  const trial = useRef<AbortController>(undefined);
  useEffect(() => () => trial.current?.abort(), []);

  const submit = async (): Promise<void> => {
    trial.current = new AbortController();
    const { signal } = trial.current;
    const base = currentProject();
    setFault(undefined);
    setTrying(true);
    const found = await findFormFault(base, form, pageTools(base, signal)).catch((error: Error): FormFault => ({
      field: 'reference',
      message: error.message,
    }));
    if (signal.aborted) return;
    setTrying(false);
    setFault(found);
    if (found) return document.getElementById(id + found.field)?.focus();
    onClose();
    openProject(projectFrom(base, form));
    openShareDialog();
  };

  const field = (name: keyof ExerciseForm): ReactElement => {
    const { label, help, rows } = FIELDS[name];
    const isModel = name === 'reference' || name === 'starter';
    const props = {
      id: id + name,
      value: form[name],
      readOnly: trying,
      spellCheck: !isModel && name !== 'compare',
      'aria-invalid': fault?.field === name,
      'aria-describedby': `${id}${name}-help`,
      onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
        useTyped.setState({ opening, fields: { ...fields, [name]: target.value } }),
    };
    return (
      <div key={name} className={styles.field}>
        <label htmlFor={props.id}>{label}</label>
        {rows ? (
          <textarea {...props} rows={rows} className={clsx(styles.area, isModel && styles.model)} />
        ) : (
          <Input {...props} />
        )}
        <small id={props['aria-describedby']}>{help}</small>
      </div>
    );
  };

  return (
    <Dialog
      open
      onOpenChange={onClose}
      size="wide"
      title="Write an exercise"
      description="An attempt is right when it has the same solutions as your reference, or the same best ones. This project’s other files go along."
      footer={
        <>
          {fault && (
            <Notice tone="danger" className={styles.fault}>
              <Prose text={fault.message} />
            </Notice>
          )}
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={trying} onClick={submit}>
            {trying ? 'Solving both models…' : 'Test and share'}
          </Button>
        </>
      }
    >
      <div className={styles.form}>{(Object.keys(FIELDS) as (keyof ExerciseForm)[]).map(field)}</div>
    </Dialog>
  );
}
