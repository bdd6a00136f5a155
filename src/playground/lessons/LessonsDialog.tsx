import { Check, PencilLine } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { openLink } from '../project/index.ts';
import { useProjectStore } from '../project/store.ts';
import { Button, Dialog } from '../ui/index.ts';
import { ExerciseEditor } from './ExerciseEditor.tsx';
import { LESSONS } from './index.ts';
import styles from './LessonsDialog.module.css';
import { usePassedLessons } from './progress.ts';

export interface LessonsDialogProps {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

export function LessonsDialog({ open, onOpenChange }: LessonsDialogProps): ReactElement {
  const { passed } = usePassedLessons();
  const [writing, setWriting] = useState(false);
  const hasExercise = useProjectStore(({ project }) => project.exercise !== undefined);
  const close = (): void => {
    setWriting(false);
    onOpenChange(false);
  };
  if (open && writing) return <ExerciseEditor onClose={close} />;
  return (
    <Dialog
      open={open}
      onOpenChange={onOpenChange}
      title="Lessons"
      description="From plain MiniZinc to both extensions, a few minutes each. The solver checks your answers."
      footer={
        <Button icon={PencilLine} onClick={() => setWriting(true)}>
          {hasExercise ? 'Adapt this exercise' : 'Write an exercise'}
        </Button>
      }
    >
      <ol className={styles.lessons}>
        {LESSONS.map(({ id, title, summary }, index) => (
          <li key={id}>
            <button
              type="button"
              className={styles.lesson}
              onClick={() => {
                close();
                void openLink(`lesson=${id}`);
              }}
            >
              {passed.includes(id) ? (
                <span className={styles.passed} role="img" aria-label="Passed:">
                  <Check aria-hidden />
                </span>
              ) : (
                <span className={styles.number}>{index + 1}</span>
              )}
              <span>
                <strong>{title}</strong> <small>{summary}</small>
              </span>
            </button>
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
