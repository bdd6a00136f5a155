/** The compiler's web worker. Everything that parses or checks a model runs here, so the page never freezes. */
import { expose } from 'comlink';
import { compile } from '../../compiler/index.ts';

const api = {
  /** Answers once the worker's script has loaded. */
  ready: (): void => {},
  compile,
};

export type CompilerApi = typeof api;

expose(api);
