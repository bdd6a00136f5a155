/** The one fix for all these faults: give the troublesome operand a name of its own, in a `let`. */
import { spanOf } from '../diagnostics/catalogue.ts';
import type { Fix } from '../diagnostics/diagnostic.ts';
import type { Expr } from '../syntax/index.ts';
import { bare, namesIn, type Scene } from './scene.ts';

const isWithin = (outer: Expr, { file, start }: { file: string; start: number }): boolean =>
  file === outer.file && outer.start <= start && start < outer.end;

function unusedName({ analysis }: Scene, stem: string): string {
  const isTaken = (name: string): boolean => analysis.program.files.some(({ tree }) => tree.identifiers.has(name));
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}${number}`;
  return name;
}

/** Rewrites `whole` as `(let { any: name = part } in …)`. There is none if `part` uses a name that `whole` declares. */
export function bindingFix(scene: Scene, whole: Expr, part: Expr, stem: string): Fix | undefined {
  const { program } = scene.analysis;
  if (namesIn(scene, part).some(({ name }) => isWithin(whole, name) && !isWithin(part, name))) return undefined;
  const name = unusedName(scene, stem);
  const text = (start: number, end: number): string => program.textOf({ file: whole.file, start, end });
  let [value, use] = [program.textOf(part.kind === 'parenthesised' ? part.inner : part), name];
  const loop = bare(part);
  if (loop.kind === 'comprehension' && loop.form === 'call') {
    const generators = text(loop.generators[0].start, loop.generators.at(-1)!.end);
    [value, use] = [`[${program.textOf(loop.body)} | ${generators}]`, `(${name})`];
  }
  const [before, after] = [text(whole.start, part.start), text(part.end, whole.end)];
  const rest = `${before.replace(/\w$/, loop === part && use !== name ? '$&' : '$& ')}${use}${after.replace(/^\w/, ' $&')}`;
  const edit = { span: spanOf(whole), text: `(let { any: ${name} = ${value} } in ${rest})` };
  return { title: `Name it \`${name}\` in a \`let\``, edits: [edit] };
}
