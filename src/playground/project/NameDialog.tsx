import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { Button, Dialog, Input } from '../ui/index.ts';
import styles from './project.module.css';

export interface NameDialogProps {
  title: string;
  description?: string;
  action: string;
  initial: string;
  /** How much of `initial` starts out selected; all of it by default. */
  selected?: number;
  /** Takes the name, or returns why it will not do. */
  onName: (name: string) => string | undefined;
  onClose: () => void;
}

export function NameDialog(props: NameDialogProps): ReactElement {
  const { title, description, action, initial, selected = initial.length, onName, onClose } = props;
  const id = useId();
  const [name, setName] = useState(initial);
  const [problem, setProblem] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const refusal = onName(name.trim().normalize());
    setProblem(refusal);
    if (refusal === undefined) onClose();
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={title}
      description={description}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" type="submit" form={id}>
            {action}
          </Button>
        </>
      }
    >
      <form id={id} className={styles.field} onSubmit={submit}>
        <label htmlFor={`${id}-name`}>Name</label>
        <Input
          id={`${id}-name`}
          value={name}
          aria-invalid={problem !== undefined}
          aria-describedby={problem && `${id}-problem`}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          // The dialog selects the whole text just after it gives the focus.
          onFocus={({ target }) => name === initial && queueMicrotask(() => target.setSelectionRange(0, selected))}
          onChange={(event) => setName(event.target.value)}
        />
        {problem && (
          <p id={`${id}-problem`} role="alert" className={styles.problem}>
            {problem}
          </p>
        )}
      </form>
    </Dialog>
  );
}
