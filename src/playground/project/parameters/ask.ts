/** Compiles the open project for a run, asking for the parameters that have no value. */
import { create } from 'zustand';
import type { Compilation, CompileInput } from '../../../compiler/compilation.ts';
import type { SourceFile } from '../../../compiler/source.ts';
import { toDefinition } from '../../../project/parameters.ts';
import type { Parameter } from '../../../project/project.ts';
import { chosenChecker, toCompileInput } from '../../../project/selection.ts';
import { toast } from '../../ui/toast.ts';
import { currentProject, useProjectStore } from '../store.ts';

export type Compile = (input: CompileInput) => Promise<Compilation>;

export interface Compiled {
  input: CompileInput;
  compilation: Compilation;
  /** The model's solution checker, ready to run beside the compiled text. */
  checker?: SourceFile;
}

export interface Question {
  id: number;
  /** The compilation that lacks values. */
  lacking: Compilation;
  /** The label of the button that sends the form. */
  action: string;
  compileWith: (answers: Parameter[]) => Promise<Compiled>;
  /** `again` says that the project now has data for the parameters. */
  settle: (outcome: Compiled | 'again' | undefined) => void;
}

export const useQuestionStore = create<{ question?: Question }>(() => ({}));

let calls = 0;
let onLacking: ((names: string[]) => void) | undefined;

/** Keeps the next run from showing the form. It takes the answers that the project remembers, or ends with `lacking`. */
export function skipFormOnce(lacking: (names: string[]) => void): void {
  onLacking = lacking;
}

/** `undefined` when the user cancels, or when there is no model, which they are then told. `deepened` is not asked for. */
export async function compileForRun(
  compile: Compile,
  action = 'Run',
  deepened?: string,
): Promise<Compiled | undefined> {
  const checker = chosenChecker(currentProject());
  const compiled = await compileAsking(deepened === undefined ? compile : leavingOpen(deepened, compile), action);
  return compiled && { ...compiled, checker: await checkerFor(checker, compiled) };
}

/** Makes a checker ready to run beside the compiled text. */
export async function checkerFor(
  checker: SourceFile | undefined,
  { input, compilation }: Compiled,
): Promise<SourceFile | undefined> {
  if (!checker || !compilation.output?.plain) return checker;
  // Few projects have a checker, so the page loads the parser only for them.
  const { completeChecker } = await import('../../../project/checker.ts');
  return completeChecker(checker, input);
}

function leavingOpen(name: string, compile: Compile): Compile {
  return async (input) => {
    const compilation = await compile({ ...input, override: { name } });
    return { ...compilation, missing: compilation.missing.filter((one) => one.name !== name) };
  };
}

async function compileAsking(compile: Compile, action: string): Promise<Compiled | undefined> {
  const id = ++calls;
  const insteadOfForm = onLacking;
  onLacking = undefined;
  useQuestionStore.getState().question?.settle(undefined);
  const { project, opening } = useProjectStore.getState();
  const input = toCompileInput(project);
  if (!input) {
    toast('This project has no model. Add a file whose name ends in .mzn.', { tone: 'warning' });
    return undefined;
  }
  const lacking = await compile(input);
  if (!lacking.output || lacking.missing.length === 0) return { input, compilation: lacking };
  if (id !== calls || opening !== useProjectStore.getState().opening) return undefined;

  const compileWith = async (answers: Parameter[]): Promise<Compiled> => {
    const answered = { ...input, definitions: answers.map(toDefinition) };
    return { input: answered, compilation: await compile(answered) };
  };
  if (insteadOfForm) {
    const remembered = rememberedAnswers(lacking);
    const unanswered = remembered.filter(({ value }) => value.trim() === '').map(({ name }) => name);
    if (unanswered.length === 0) return compileWith(remembered);
    insteadOfForm(unanswered);
    return undefined;
  }

  const outcome = await ask({ id, lacking, action, compileWith });
  return outcome === 'again' ? compileAsking(compile, action) : outcome;
}

export function rememberedAnswers({ missing }: Compilation): Parameter[] {
  const { parameters } = currentProject();
  return missing.map(({ name }) => parameters?.find((known) => known.name === name) ?? { name, value: '' });
}

function ask(question: Omit<Question, 'settle'>): Promise<Compiled | 'again' | undefined> {
  return new Promise((resolve) => {
    const settle: Question['settle'] = (outcome) => {
      unsubscribe();
      if (useQuestionStore.getState().question?.id === question.id) useQuestionStore.setState({}, true);
      resolve(outcome);
    };
    const unsubscribe = useProjectStore.subscribe((state, before) => {
      if (state.opening !== before.opening) settle(undefined);
    });
    useQuestionStore.setState({ question: { ...question, settle } });
  });
}
