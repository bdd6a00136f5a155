import { ArrowRight, ChevronLeft, ChevronRight, CircleCheck, Lightbulb, RotateCcw, Square } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Exercise } from '../../project/exercise.ts';
import type { Project } from '../../project/project.ts';
import { toCompileInput } from '../../project/selection.ts';
import { sameSources } from '../compiler/input.ts';
import { openLink } from '../project/index.ts';
import { useSaveStore } from '../project/saving/queue.ts';
import { openProject, useProjectStore } from '../project/store.ts';
import { Button, IconButton, Prose, toast } from '../ui/index.ts';
import { lessonDraft } from './draft.ts';
import styles from './ExercisePanel.module.css';
import { lessonOf, LESSONS, type Lesson } from './index.ts';
import { CodeBlock, PromptView } from './PromptView.tsx';
import { check, stopCheck, useCheckStore } from './store.ts';
import { VerdictView } from './VerdictView.tsx';

/** The open project's exercise: its text, hints, the Check button and the verdict. */
export function ExercisePanel(): ReactElement | null {
  const exercise = useProjectStore(({ project }) => project.exercise);
  const opening = useProjectStore((state) => state.opening);
  return exercise ? <Panel key={opening} exercise={exercise} /> : null;
}

function Panel({ exercise }: { exercise: Exercise }): ReactElement {
  const lesson = lessonOf(exercise);
  const next = lesson && LESSONS[LESSONS.indexOf(lesson) + 1];
  const { checking, outcome } = useCheckStore();
  const stale = useProjectStore(({ project }) => outcome !== undefined && !sameAttempt(project, outcome.project));
  const passed = outcome?.verdict.kind === 'right' && !stale;

  // The hints, then for a lesson of the tour its solution. A lecturer's reference is not shown.
  const hints = exercise.hints ?? [];
  const [helps, setHelps] = useState(0);
  const moreHelp = helps < hints.length + (lesson ? 1 : 0);

  const help = useRef<HTMLDivElement>(null);
  const verdict = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (helps > 0) help.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [helps]);
  useEffect(() => {
    if (outcome) verdict.current?.scrollIntoView({ block: 'start' });
  }, [outcome]);

  return (
    <section className={styles.panel} aria-label="Exercise">
      {lesson ? <LessonBar lesson={lesson} /> : <div className={styles.bar}>Exercise</div>}
      {/* It scrolls, so the keyboard must be able to reach it. */}
      <div className={styles.body} tabIndex={0} role="group" aria-label="Instructions and verdict">
        <h2>{exercise.title}</h2>
        <PromptView prompt={exercise.prompt} />
        <div ref={help} className={styles.stack} aria-live="polite">
          {hints.slice(0, helps).map((hint, index) => (
            <p key={index} className={styles.hint}>
              <strong>Hint {index + 1}.</strong> <Prose text={hint} />
            </p>
          ))}
          {helps > hints.length && <CodeBlock text={exercise.reference.trimEnd()} />}
        </div>
        <div ref={verdict} className={styles.stack} aria-live="polite" data-testid="verdict">
          {checking && <p className={styles.checking}>Solving your model and the reference…</p>}
          {outcome && <VerdictView verdict={outcome.verdict} stale={stale} />}
          {passed && lesson && !next && (
            <p>That was the last lesson. The examples show what else these types can do.</p>
          )}
        </div>
      </div>
      <div className={styles.actions}>
        <Button
          variant={passed || checking ? 'outline' : 'primary'}
          icon={checking ? Square : CircleCheck}
          onClick={checking ? stopCheck : check}
        >
          {checking ? 'Stop checking' : 'Check'}
        </Button>
        {passed && next && (
          <Button variant="primary" icon={ArrowRight} onClick={() => openLesson(next)}>
            Continue
          </Button>
        )}
        {!passed && (hints.length > 0 || lesson) && (
          <Button variant="ghost" icon={Lightbulb} disabled={!moreHelp} onClick={() => setHelps(helps + 1)}>
            {lesson && helps >= hints.length ? 'Show a solution' : 'Hint'}
          </Button>
        )}
      </div>
    </section>
  );
}

function LessonBar({ lesson }: { lesson: Lesson }): ReactElement {
  const index = LESSONS.indexOf(lesson);
  const [previous, next] = [LESSONS[index - 1], LESSONS[index + 1]];
  return (
    <div className={styles.bar}>
      <span>
        Lesson {index + 1} of {LESSONS.length}
      </span>
      <IconButton size="small" icon={RotateCcw} label="Start this lesson again" onClick={() => restart(lesson)} />
      <IconButton
        size="small"
        icon={ChevronLeft}
        label="Previous lesson"
        disabled={!previous}
        onClick={() => openLesson(previous)}
      />
      <IconButton
        size="small"
        icon={ChevronRight}
        label="Next lesson"
        disabled={!next}
        onClick={() => openLesson(next)}
      />
    </div>
  );
}

function openLesson({ id }: Lesson): void {
  void openLink(`lesson=${id}`);
}

function restart(lesson: Lesson): void {
  const link = `lesson=${lesson.id}`;
  const attempted = useSaveStore.getState().openId !== undefined;
  openProject(lessonDraft(lesson), link, { link, supersedes: attempted });
  if (attempted) toast('Your earlier attempt stays among your projects.');
}

function sameAttempt(a: Project, b: Project): boolean {
  return (
    a.exercise === b.exercise && a.parameters === b.parameters && sameSources(toCompileInput(a), toCompileInput(b))
  );
}
