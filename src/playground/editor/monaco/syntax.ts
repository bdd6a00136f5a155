import { STEPS_IN } from '../indentation.ts';
import { highlightLine } from '../highlight.ts';
import { monaco } from './api.ts';

export const MINIZINC = 'minizinc';

class LineState implements monaco.languages.IState {
  readonly inComment: boolean;

  constructor(inComment: boolean) {
    this.inComment = inComment;
  }

  clone(): LineState {
    return this;
  }

  equals(other: LineState): boolean {
    return other.inComment === this.inComment;
  }
}

const BRACKETS: [string, string][] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

/** JSON data is coloured by the same rules: its strings, numbers and Booleans are MiniZinc's too. */
export function registerSyntax(): void {
  monaco.languages.register({ id: MINIZINC });
  monaco.languages.setTokensProvider(MINIZINC, {
    getInitialState: () => new LineState(false),
    tokenize(line, state: LineState) {
      const { pieces, inComment } = highlightLine(line, state.inComment);
      const tokens = pieces.map(({ start, colour }) => ({ startIndex: start, scopes: colour }));
      return { tokens, endState: new LineState(inComment) };
    },
  });
  monaco.languages.setLanguageConfiguration(MINIZINC, {
    comments: { lineComment: '%', blockComment: ['/*', '*/'] },
    brackets: BRACKETS,
    autoClosingPairs: [...BRACKETS, ['"', '"']].map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    wordPattern: /[\p{L}\p{N}_]+/gu,
    onEnterRules: [
      {
        beforeText: STEPS_IN,
        action: { indentAction: monaco.languages.IndentAction.Indent },
      },
    ],
  });
}
