/** The catalogue's part on generic unions. */
import type { Span } from '../source.ts';
import type { Call, Identifier } from '../syntax/tree.ts';
import { edit, error } from './problem.ts';

export const generics = {
  /** `bare` is the type as it is written, if that has no argument at all. */
  missingArguments(name: string, parameters: string[], bare?: Call | Identifier) {
    const example = parameters.map(() => '0..9').join(', ');
    const at = (start: number): Span => ({ file: bare!.file, start, end: start });
    const first = bare?.kind === 'call' ? bare.args.at(0) : undefined;
    const fix =
      bare?.kind === 'identifier'
        ? edit('Add the arguments', at(bare.end), `(${example})`)
        : first && edit('Add the arguments', at((first.name ?? first.value).start), `${example}, `);
    return error(
      'type-arguments',
      `\`${name}\` is generic, so it needs a type for ${parameters.map((one) => `\`${one}\``).join(' and ')}.`,
      {
        help: `Write \`${name}(${example})\`. Any bounds follow: \`${name}(${example}, size: 5)\`.`,
        fixes: fix && [fix],
      },
    );
  },
  typeAsArgument: (text: string) =>
    error('type-arguments', `\`${text}\` is a type, and a value is needed here.`, {
      help: 'Only a generic union takes types, as in `list(int)`, and they come before its bounds.',
    }),
  localInArgument: () =>
    error('type-arguments', "A type's argument cannot depend on a local name.", {
      help: 'Write a wider range here, and constrain the elements.',
    }),
  unknownParameter: (name: string) =>
    error('type-arguments', `This union has no parameter \`${name}\`.`, {
      help: `Declare it after the name: \`enum maybe(${name}) = { nothing, just(${name}) };\`.`,
    }),
  irregularType: (name: string, own: string) =>
    error('type-arguments', `\`${name}\` contains itself with other arguments.`, {
      help: `Inside itself, it can only be \`${own}\`.`,
    }),
};
