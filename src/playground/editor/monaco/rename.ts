/** Renames throughout the project, as one step of undo. */
import type { AnswerChange, Renaming } from '../../../language/api.ts';
import { askLanguage } from '../../compiler/language.ts';
import { currentProject, updateProject } from '../../project/store.ts';
import { toast } from '../../ui/toast.ts';
import { withAnswers, withoutAnswers } from '../answers.ts';
import { canApply } from '../fixes.ts';
import { proseToPlain } from '../markdown.ts';
import { monaco } from './api.ts';
import { askAt, documentAt, PROJECT_FILES } from './documents.ts';
import { editJointly } from './joint-edit.ts';

/** Monaco's own refusal would go to the console, where nobody sees it. */
function warn(message: string, sticky = false): void {
  toast(proseToPlain(message), { tone: 'warning', sticky });
}

function setAnswers(changes: AnswerChange[], applied: boolean): void {
  const { parameters } = currentProject();
  if (!parameters || changes.length === 0) return;
  updateProject({ parameters: (applied ? withAnswers : withoutAnswers)(parameters, changes) });
}

function apply({ edits, answers, caution }: Renaming): void {
  if (edits.length === 0) return;
  editJointly(edits, (applied) => setAnswers(answers, applied));
  const { size } = new Set(edits.map(({ span }) => span.file));
  const places = `${size} ${size === 1 ? 'file' : 'files'}${answers.length > 0 ? ' and the parameter form' : ''}`;
  if (size > 1 || answers.length > 0) toast(`Renamed in ${places}.`);
  if (caution) warn(caution, true);
}

export function registerRename(): void {
  monaco.languages.registerRenameProvider(PROJECT_FILES, {
    resolveRenameLocation: askAt('prepareRename', (answer, document) =>
      'refusal' in answer
        ? { range: new monaco.Range(1, 1, 1, 1), text: '', rejectReason: proseToPlain(answer.refusal) }
        : { range: document.rangeOf(answer.span), text: answer.text },
    ),
    // Monaco gets no edits to apply, since it would make a step of each file.
    async provideRenameEdits(model, position, newName, token) {
      const document = documentAt(model.uri);
      if (!document) return undefined;
      const { parameters } = currentProject();
      const answer = await askLanguage('rename', document.name, document.offsetAt(position), newName, parameters);
      if (!answer || token.isCancellationRequested) warn('The rename was interrupted, and has changed nothing.');
      else if ('refusal' in answer) warn(answer.refusal);
      else if (!canApply(answer)) warn('The name is also used in a file that cannot be changed.');
      else apply(answer);
      return undefined;
    },
  });
}
