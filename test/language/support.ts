import { applyEdits } from '../../src/language/text.ts';
import { languageService } from '../../src/language/index.ts';

export const TYPES = `extended intN = (0..9) ++ [NULL];
enum tree = { leaf(intN), node(tree, tree) };
`;

export const PLUS = `function var intN: '+'(var intN: a, var intN: b) =
  if sv([a, b]) /\\ a prdf(+) b <= 9 then a prdf(+) b else NULL endif;
`;

/** A model's text, or files by name. The first is the model, and the data files are all in use. */
export function inputOf(source) {
  const texts = typeof source === 'string' ? { 'model.mzn': source } : source;
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  return { files, model: files[0].name, data: Object.keys(texts).filter((name) => /\.(dzn|json)$/.test(name)) };
}

/** Asks questions at the caret, which the source marks with `‸`. */
export function at(source) {
  const marked = inputOf(source);
  const { name: file, text } = marked.files.find((one) => one.text.includes('‸'));
  const input = { ...marked, files: marked.files.map((one) => ({ ...one, text: one.text.replace('‸', '') })) };
  const ask = (question, ...rest) => languageService(input)[question](file, text.indexOf('‸'), ...rest);
  return { input, ask };
}

export function textOf({ files }, { file, start, end }) {
  return files.find(({ name }) => name === file).text.slice(start, end);
}

export function edited(input, edits) {
  return { ...input, files: input.files.map((file) => ({ name: file.name, text: applyEdits(file, edits) })) };
}

/** The texts of the files, with `«` and `»` round each span. */
export function marked(input, spans) {
  const edits = spans.map((span) => ({ span, text: `«${textOf(input, span)}»` }));
  return edited(input, edits).files.map(({ text }) => text);
}
