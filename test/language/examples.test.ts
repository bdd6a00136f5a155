/** The editor's questions, asked all over the example models, whole and half typed. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/compiler/index.ts';
import { languageService } from '../../src/language/index.ts';
import { edited, inputOf } from './support.ts';

const FOLDER = new URL('../../src/playground/examples/models/', import.meta.url);
const FILE = 'model.mzn';
const TYPED_AT_A_TIME = 37;

describe.each(readdirSync(FOLDER))('%s', (name) => {
  const text = readFileSync(new URL(name, FOLDER), 'utf8');

  test('every name has a hover, and is among the references of its definition', async () => {
    const service = languageService(inputOf(text));
    for (const { start, end, kind, library } of service.semanticTokens(FILE)) {
      if (kind === 'field') continue;
      const span = { file: FILE, start, end };
      expect((await service.hover(FILE, start))?.span, text.slice(start, end)).toEqual(span);
      if (library || kind === 'operator') continue;
      const [definition] = service.definition(FILE, start);
      expect(service.references(FILE, definition.start).map((one) => one.span)).toContainEqual(span);
    }
  });

  test('every name that it declares can be renamed', () => {
    const input = inputOf(text);
    const service = languageService(input);
    const declared = service.semanticTokens(FILE).filter(({ declaration }) => declaration);
    for (const { start } of declared.filter((token) => !service.prepareRename(FILE, token.start).refusal)) {
      const { edits, refusal } = service.rename(FILE, start, 'renamed');
      expect(refusal).toBeUndefined();
      expect(analyse(edited(input, edits)).diagnostics).toHaveLength(analyse(input).diagnostics.length);
    }
  });

  test('while it is typed, every question has an answer that lies in the text', async () => {
    for (let end = 0; end < text.length; end += TYPED_AT_A_TIME) {
      const service = languageService(inputOf(text.slice(0, end)));
      const tokens = service.semanticTokens(FILE);
      const edges = [...tokens.flatMap((token) => [token.start, token.end]), end];
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      for (const { span, nameSpan } of service.outline(FILE)) {
        expect(span.start <= nameSpan.start && nameSpan.end <= span.end && span.end <= end).toBe(true);
      }
      expect(service.inlayHints(FILE).every(({ offset }) => offset <= end)).toBe(true);
      expect((await service.completions(FILE, end)).span.end).toBe(end);
      expect((await service.hover(FILE, end))?.span.end ?? end).toBe(end);
      expect((await service.signatureHelp(FILE, end))?.signatures ?? ['none']).not.toEqual([]);
    }
  });
});
