export type { Compilation, CompiledModel, CompileInput, Mapping, MissingParameter } from './compilation.ts';
export { definitionFile } from './compilation.ts';
export type { Diagnostic, Fix, TextEdit } from './diagnostics/diagnostic.ts';
export { hasErrors } from './diagnostics/diagnostic.ts';
export * from './plan.ts';
export * from './source.ts';
