export type { Compilation, CompiledModel, CompileInput, Mapping, MissingParameter } from './compilation.ts';
export { definitionFile } from './compilation.ts';
export type { Diagnostic, Fix, TextEdit } from './diagnostics/diagnostic.ts';
export { hasErrors } from './diagnostics/diagnostic.ts';
export * from './plan.ts';
export * from './source.ts';
export { analyse, compile } from './compile.ts';
export { sourceSpanAt } from './emit/source-map.ts';
export { countCells, defaultOf, flagName, positionsOf } from './encoding.ts';
