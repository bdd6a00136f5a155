/** Gives Monaco the page's design tokens. */
import { token, useAppearance } from '../../ui/appearance.ts';
import { monaco } from './api.ts';

export const THEME = 'spelter';

const CODE_COLOURS = ['keyword', 'extension', 'type', 'number', 'string', 'comment', 'constructor', 'constant'];

const COLOURS: Record<`--${string}`, string[]> = {
  '--surface': ['editor.background', 'editorGutter.background'],
  '--surface-sunken': [
    'editor.lineHighlightBackground',
    'editorInlayHint.background',
    'editorHoverWidget.statusBarBackground',
    'peekViewEditor.background',
    'peekViewResult.background',
  ],
  '--surface-raised': ['editorWidget.background', 'menu.background', 'quickInput.background'],
  '--border': ['editorWidget.border', 'editorHoverWidget.border', 'editorIndentGuide.background1'],
  '--text': [
    'foreground',
    'editor.foreground',
    'editorLineNumber.activeForeground',
    'list.activeSelectionForeground',
    'list.activeSelectionIconForeground',
    'quickInputList.focusForeground',
    'menu.selectionForeground',
  ],
  '--text-muted': ['editorLineNumber.foreground', 'editorInlayHint.foreground', 'descriptionForeground'],
  '--accent': [
    'editorCursor.foreground',
    'list.highlightForeground',
    'list.focusHighlightForeground',
    'peekView.border',
  ],
  '--accent-soft': ['list.activeSelectionBackground', 'quickInputList.focusBackground', 'menu.selectionBackground'],
  '--info-soft': [
    'editor.wordHighlightBackground',
    'editor.wordHighlightStrongBackground',
    'editor.wordHighlightTextBackground',
  ],
  '--selection': ['editor.selectionBackground', 'editor.inactiveSelectionBackground'],
  '--focus': ['focusBorder', 'textLink.foreground'],
  '--danger': ['editorError.foreground'],
  '--warning': ['editorWarning.foreground'],
};

/** The build shortens `#ffffff` to `#fff`, which Monaco's token themes refuse. */
function hex(name: `--${string}`): string {
  return token(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}

function applyTheme(): void {
  const colours = Object.entries(COLOURS).flatMap(([name, ids]) => ids.map((id) => [id, hex(name as `--${string}`)]));
  monaco.editor.defineTheme(THEME, {
    base: useAppearance.getState().theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: hex('--text'), background: hex('--surface') },
      ...CODE_COLOURS.map((name) => ({ token: name, foreground: hex(`--code-${name}`) })),
    ],
    colors: Object.fromEntries(colours),
  });
  monaco.editor.setTheme(THEME);
}

export function followTheme(): void {
  applyTheme();
  useAppearance.subscribe(({ theme }, before) => {
    if (theme !== before.theme) applyTheme();
  });
  // Widths measured in the fallback font would put the cursor in the wrong place.
  document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());
}
