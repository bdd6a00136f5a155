/** Steps back out as code is typed. Monaco's own rules see one line at a time, so they can only step in. */
import { indentAfter, indentOfCloser, STEPS_IN } from '../indentation.ts';
import { monaco, type CodeEditor } from './api.ts';

/** The event is on every editor, but not in Monaco's declarations. */
type Typing = CodeEditor & { onDidType(listener: (text: string) => void): monaco.IDisposable };

/** With what follows it, since the word may have come from the list of completions. */
const CLOSER = /^\s*(endcase|endif|elseif|else)\W?$/;

function reindent(editor: CodeEditor, typed: string): void {
  const [model, position] = [editor.getModel(), editor.getPosition()];
  if (!model || !position || editor.getSelections()?.length !== 1) return;
  const { lineNumber, column } = position;
  const start = model.getLineContent(lineNumber).slice(0, column - 1);
  const closer = CLOSER.exec(start)?.[1];
  if (typed !== '\n' && !closer) return;
  const above = model.getValueInRange(new monaco.Range(1, 1, lineNumber, 1));
  const wanted = closer ? indentOfCloser(above, closer) : indentAfter(above);
  const present = /^\s*/.exec(start)![0];
  const indent = (text: string): void =>
    void editor.executeEdits('indentation', [
      { range: new monaco.Range(lineNumber, 1, lineNumber, present.length + 1), text },
    ]);
  const previous = typed === '\n' && lineNumber > 1 ? model.getLineContent(lineNumber - 1) : '';
  // Monaco skips its own rule while it is behind with colouring the lines above.
  if (STEPS_IN.test(previous) && /^\s*/.exec(previous)![0] === present) {
    indent(present + ' '.repeat(model.getOptions().indentSize));
    editor.setPosition({ lineNumber, column: column + model.getOptions().indentSize });
  }
  // It does not step in otherwise, so that one who has stepped out by hand stays there.
  else if (wanted !== undefined && wanted.length < present.length) indent(wanted);
}

export function indentAsTyped(editor: CodeEditor): void {
  (editor as Typing).onDidType((typed) => reindent(editor, typed));
}
