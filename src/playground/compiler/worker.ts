/** The compiler's web worker. Everything that parses or checks a model runs here, so the page never freezes. */
import { expose } from 'comlink';
import { needsOf } from '../../compiler/hazards/needs.ts';
import { type Compilation, compile, type CompileInput } from '../../compiler/index.ts';
import * as language from '../../language/index.ts';

const PROGRESS_MS = 100;

const api = {
  /** Answers once the worker's script has loaded. */
  ready: (): void => {},
  compile(input: CompileInput, onProgress?: (size: number) => void): Compilation {
    let told = performance.now();
    return compile(input, (size) => {
      if (performance.now() - told < PROGRESS_MS) return;
      told = performance.now();
      onProgress?.(size);
    });
  },
  needsOf,
  operatorProbes: language.operatorProbes,
  /** A fault in one of the editor's aids costs that answer alone, and not the worker. */
  async language(input: CompileInput, question: keyof language.LanguageService, args: unknown[]): Promise<unknown> {
    try {
      const service = language.languageService(input);
      return await Reflect.apply(service[question], service, args);
    } catch (error) {
      console.error(error);
      return undefined;
    }
  },
};

export type CompilerApi = typeof api;

expose(api);
