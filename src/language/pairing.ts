/** Works out which of a project's files go together. The project records that only for the model chosen to run. */
import type { Globals } from '../compiler/check/globals.ts';
import type { SourceFile } from '../compiler/index.ts';
import { parse, parseJson } from '../compiler/syntax/index.ts';

export const isDataFile = (name: string): boolean => /\.(dzn|json)$/i.test(name);
export const isChecker = (name: string): boolean => /\.mzc(\.mzn)?$/i.test(name);

/** `dir/a` for `dir/a.mzn`, and for its checker. */
export const stemOf = (name: string): string => name.replace(/(\.mzc)?\.[^./]*$/i, '');

export function namesAssignedIn(file: SourceFile): string[] {
  if (/\.json$/i.test(file.name)) {
    const { value } = parseJson(file);
    return value?.kind === 'object' ? value.entries.map(({ key }) => key.text) : [];
  }
  return parse(file).tree.items.flatMap((item) => (item.kind === 'assignment' ? [item.name.text] : []));
}

/** The names to which data may give a value. */
export function namesLeftOpen({ names }: Globals): Set<string> {
  const open = [...names.values()].filter((one) => (one.kind === 'variable' || one.kind === 'enum') && !one.value);
  return new Set(open.map(({ name }) => name.text));
}

export interface Candidate {
  model: string;
  open: Set<string>;
  /** The parameters among them, without which it cannot run. */
  needed: string[];
  /** Whether the project runs it with the data in question. */
  chosen: boolean;
}

/** The models that a data file is for: by the names in it, then by its own name, then by leaving nothing lacking. */
export function modelsFor(data: string, assigned: string[], candidates: Candidate[]): string[] {
  const taken = ({ open }: Candidate): number => assigned.filter((name) => open.has(name)).length;
  const namesake = ({ model }: Candidate): number => {
    const stem = stemOf(model);
    return data.startsWith(stem) && !/\p{Ll}/u.test(data[stem.length]) ? stem.length : 0;
  };
  const complete = ({ needed }: Candidate): number => Number(needed.every((name) => assigned.includes(name)));
  let best = candidates;
  for (const merit of [taken, namesake, complete]) {
    const most = Math.max(...best.map(merit));
    best = best.filter((candidate) => merit(candidate) === most);
  }
  // What runs today must go on running. MiniZinc ignores unknown names in JSON, but not in a .dzn file.
  const runs = (one: Candidate): boolean => one.chosen && taken(one) >= (/\.json$/i.test(data) ? 1 : assigned.length);
  return candidates.filter((one) => best.includes(one) || runs(one)).map(({ model }) => model);
}
