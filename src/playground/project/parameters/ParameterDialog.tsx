import { useId, useState, type ReactElement, type SyntheticEvent } from 'react';
import { definitionFile } from '../../../compiler/compilation.ts';
import { fileNames, withFiles } from '../../../project/edits.ts';
import { unusedName } from '../../../project/file-names.ts';
import { sampleValue, toDefinition } from '../../../project/parameters.ts';
import type { Parameter } from '../../../project/project.ts';
import { chosenData, filesOfKind } from '../../../project/selection.ts';
import { Button, Dialog, Input, Notice, Prose, Switch } from '../../ui/index.ts';
import { messageOf } from '../notes.ts';
import styles from '../project.module.css';
import { currentProject, updateProject, useProjectStore } from '../store.ts';
import { rememberedAnswers, useQuestionStore, type Question } from './ask.ts';
import { answerProblem, type AnswerProblem } from './problem.ts';

const NO_TYPES = { extended: [], unions: [] };
/** The longest correction that its button spells out. */
const LONGEST_QUOTED = 24;

/** A bare sample would pass for a value that is filled in already. */
const suchAs = (sample: string | undefined): string | undefined => sample && `e.g. ${sample}`;

export function ParameterDialog(): ReactElement | null {
  const question = useQuestionStore((state) => state.question);
  return question ? <ParameterForm key={question.id} question={question} /> : null;
}

function ParameterForm({ question }: { question: Question }): ReactElement {
  const { lacking, action, compileWith, settle } = question;
  const types = lacking.output?.plan.types ?? NO_TYPES;
  const samples = lacking.missing.map(({ typeText, shape }) =>
    typeText === 'enum' ? '{A, B, C}' : sampleValue(shape, types),
  );
  const form = useId();
  const [answers, setAnswers] = useState(() => rememberedAnswers(lacking));
  const [problems, setProblems] = useState<(AnswerProblem | undefined)[]>([]);
  const [failure, setFailure] = useState<string>();
  const [keepAsFile, setKeepAsFile] = useState(false);

  function answer(index: number, value: string): void {
    const changed = answers.with(index, { ...answers[index], value });
    setAnswers(changed);
    setProblems(problems.map((problem, at) => (at === index ? undefined : problem)));
    remember(changed);
  }

  function mend(index: number, value: string): void {
    answer(index, value);
    document.getElementById(`${form}-${index}`)?.focus();
  }

  function refuse(found: (AnswerProblem | undefined)[]): boolean {
    setProblems(found);
    const first = found.findIndex(Boolean);
    document.getElementById(`${form}-${first}`)?.focus();
    return first >= 0;
  }

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    if (refuse(answers.map(({ value }) => (value.trim() === '' ? { message: 'Give a value.' } : undefined)))) return;
    try {
      const compiled = await compileWith(answers);
      const errors = compiled.compilation.diagnostics.filter(({ severity }) => severity === 'error');
      const found = answers.map((given, index) => {
        const error = errors.find(({ span }) => span.file === definitionFile(index));
        return error && answerProblem(error, given, samples[index]);
      });
      if (refuse(found)) return;
      if (keepAsFile) addDataFile(answers);
      settle(keepAsFile ? 'again' : compiled);
    } catch (error) {
      setFailure(messageOf(error));
    }
  }

  return (
    <Dialog
      open
      onOpenChange={() => settle(undefined)}
      title="Parameters"
      description="These have no value yet. Write each as you would in a data file."
      footer={
        <>
          <span className={styles.footerStart}>
            <Switch checked={keepAsFile} onChange={setKeepAsFile}>
              Keep as a data file
            </Switch>
          </span>
          <Button onClick={() => settle(undefined)}>Cancel</Button>
          {/* A sandboxed frame may forbid submitting. Enter in a field clicks this button all the same. */}
          <Button variant="primary" type="submit" form={form} onClick={submit}>
            {action}
          </Button>
        </>
      }
    >
      <form id={form} className={styles.stack} onSubmit={submit}>
        {lacking.missing.map(({ name, typeText }, index) => (
          <div key={name} className={styles.field}>
            <label htmlFor={`${form}-${index}`}>
              <code className={styles.quiet}>{typeText === 'enum' ? 'enum' : `${typeText}:`}</code> <code>{name}</code>
            </label>
            <Input
              id={`${form}-${index}`}
              className={styles.code}
              value={answers[index].value}
              placeholder={suchAs(samples[index])}
              aria-invalid={problems[index] !== undefined}
              aria-describedby={problems[index] && `${form}-${index}-problem`}
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              onChange={(event) => answer(index, event.target.value)}
            />
            {problems[index] && (
              <ProblemLine
                id={`${form}-${index}-problem`}
                {...problems[index]}
                onMend={(value) => mend(index, value)}
              />
            )}
          </div>
        ))}
        <UnusedData onChosen={() => settle('again')} />
        {failure && <Notice tone="danger">{failure}</Notice>}
      </form>
    </Dialog>
  );
}

function ProblemLine(props: AnswerProblem & { id: string; onMend: (value: string) => void }): ReactElement {
  const { id, message, mended, onMend } = props;
  return (
    <div className={styles.row}>
      <p id={id} role="alert" className={styles.problem}>
        <Prose text={message} />
      </p>
      {mended !== undefined && (
        <Button size="small" onClick={() => onMend(mended)}>
          {mended.length <= LONGEST_QUOTED ? `Use ${mended}` : 'Correct it'}
        </Button>
      )}
    </div>
  );
}

/** The values are often in a data file that has not been picked. */
function UnusedData({ onChosen }: { onChosen: () => void }): ReactElement | null {
  const project = useProjectStore((state) => state.project);
  const inUse = chosenData(project);
  const unused = filesOfKind(project, 'data').filter(({ name }) => !inUse.includes(name));
  if (unused.length === 0) return null;
  const choose = (name: string): void => {
    updateProject({ data: [...inUse, name] });
    onChosen();
  };
  return (
    <div className={styles.field}>
      <span className={styles.quiet}>Or take the values from a data file</span>
      <div className={styles.row}>
        {unused.map(({ name }) => (
          <Button key={name} size="small" onClick={() => choose(name)}>
            {name}
          </Button>
        ))}
      </div>
    </div>
  );
}

function remember(answers: Parameter[]): void {
  const others = currentProject().parameters?.filter((known) => !answers.some(({ name }) => name === known.name));
  updateProject({ parameters: [...(others ?? []), ...answers] });
}

function addDataFile(answers: Parameter[]): void {
  const before = currentProject();
  const name = unusedName('data.dzn', fileNames(before));
  const { project } = withFiles(before, [{ name, text: `${answers.map(toDefinition).join('\n')}\n` }]);
  updateProject({ ...project, open: before.open, data: [...chosenData(before), name] });
}
