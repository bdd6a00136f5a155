/** Carries a rename into the answers that the parameter form remembers, and out again. */
import type { AnswerChange, FormAnswer } from '../../language/api.ts';

/** A value that has been typed over since is kept. An older answer under the new name gives way. */
function moved(answers: FormAnswer[], from: FormAnswer, to: FormAnswer): FormAnswer[] {
  if (!answers.some(({ name }) => name === from.name)) return answers;
  return answers.flatMap((answer) => {
    if (answer.name !== from.name) return answer.name === to.name ? [] : [answer];
    return [{ name: to.name, value: answer.value === from.value ? to.value : answer.value }];
  });
}

export function withAnswers(answers: FormAnswer[], changes: AnswerChange[]): FormAnswer[] {
  return changes.reduce((all, { before, after, keepsOld }) => {
    const kept = keepsOld ? all.filter(({ name }) => name === before.name) : [];
    return [...moved(all, before, after), ...kept];
  }, answers);
}

export function withoutAnswers(answers: FormAnswer[], changes: AnswerChange[]): FormAnswer[] {
  return changes.reduce(
    (all, { before, after, keepsOld }) =>
      keepsOld ? all.filter(({ name }) => name !== after.name) : moved(all, after, before),
    answers,
  );
}
