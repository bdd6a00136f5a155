import type { LanguageService } from '../../language/api.ts';
import { toCompileInput } from '../../project/selection.ts';
import { currentProject } from '../project/store.ts';
import { askCompiler } from './client.ts';
import { sameSources } from './input.ts';

export type Answer<K extends keyof LanguageService> = Awaited<ReturnType<LanguageService[K]>>;

/**
 * Asks about the project as it stands. The answer is `undefined` when the worker fails, and when the text has changed
 * in the meantime; a question that has gone stale in the queue is never put.
 */
export async function askLanguage<K extends keyof LanguageService>(
  question: K,
  ...args: Parameters<LanguageService[K]>
): Promise<Answer<K> | undefined> {
  const input = toCompileInput(currentProject());
  if (!input) return undefined;
  const current = (): boolean => sameSources(input, toCompileInput(currentProject()));
  const answer = await askCompiler(async (compiler) =>
    current() ? compiler.language(input, question, args) : undefined,
  ).catch(() => undefined);
  return current() ? (answer as Answer<K>) : undefined;
}
