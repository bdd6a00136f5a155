import { useMemo } from 'react';
import { token, useAppearance } from '../../ui/appearance.ts';
import { monaco, type CodeEditor } from './api.ts';

type Options = monaco.editor.IStandaloneEditorConstructionOptions;

const FONT_REM = 0.875;
const HINT_REM = 0.75;

const pixels = (rem: number): number =>
  Math.round(rem * parseFloat(getComputedStyle(document.documentElement).fontSize));

const OPTIONS: Options = {
  lineHeight: 1.55,
  padding: { top: 12, bottom: 12 },
  minimap: { enabled: false },
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 6,
  // On Linux, Monaco would dim the last line's number below a readable contrast.
  renderFinalNewline: 'on',
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
    useShadows: false,
    alwaysConsumeMouseWheel: false,
  },
  wordWrap: 'on',
  // Monaco's own choice would part a call from its bracket, and break `1..9` in two.
  wordWrapBreakBeforeCharacters: '',
  wordWrapBreakAfterCharacters: ' \t,;',
  wrappingIndent: 'indent',
  renderLineHighlightOnlyWhenFocus: true,
  fixedOverflowWidgets: true,
  // Files dropped on the page join the project.
  dropIntoEditor: { enabled: false },
  wordBasedSuggestions: 'off',
  // Enter at the end of a complete word starts a new line.
  acceptSuggestionOnEnter: 'smart',
  // In a snippet Tab goes to the next place, so no list may open by itself and take that key.
  suggest: { snippetsPreventQuickSuggestions: true },
  'semanticHighlighting.enabled': true,
};

export function useEditorOptions(name: string, readOnly: boolean): Options {
  const presentation = useAppearance((state) => state.presentation);
  return useMemo(
    () => ({
      ...OPTIONS,
      fontFamily: token('--font-code'),
      fontSize: pixels(FONT_REM),
      // In the page's own type, so that nobody takes a hint for code.
      inlayHints: { fontFamily: token('--font-ui'), fontSize: pixels(HINT_REM), padding: true },
      folding: !presentation,
      lineDecorationsWidth: presentation ? 18 : 6,
      readOnly,
      tabFocusMode: readOnly,
      ariaLabel: readOnly ? `${name}, read only` : `${name}. To leave the editor, press Escape and then Tab.`,
    }),
    [name, readOnly, presentation],
  );
}

/** Tab indents, so a keyboard user needs another way out: after Escape, the next Tab moves the focus. */
export function leaveByEscapeThenTab(editor: CodeEditor): void {
  const setLeaving = (leaving: boolean): void =>
    editor.updateOptions({ tabFocusMode: leaving || editor.getOption(monaco.editor.EditorOption.readOnly) });
  let escaped = false;
  const reset = (): void => {
    if (escaped) setLeaving((escaped = false));
  };
  editor.onKeyDown(({ keyCode }) => {
    if (keyCode === monaco.KeyCode.Escape) setLeaving((escaped = true));
    else if (keyCode !== monaco.KeyCode.Tab && keyCode !== monaco.KeyCode.Shift) reset();
  });
  editor.onDidBlurEditorText(reset);
}
