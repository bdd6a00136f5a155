/** Monaco shows hovers and documentation as Markdown. These keep the modeller's words from becoming any. */

/** Plain text in which backticks mark code, and nothing else has a meaning. */
export function proseToMarkdown(text: string): string {
  const paragraphs = text.split(/\n\s*\n/).map((paragraph) =>
    paragraph
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/`[^`]+`(?!`)|[!-/:-@[-`{-~]/g, (match, at: number, all: string) => {
        if (match.length === 1) return `\\${match}`;
        // After another backtick, Markdown would not see the start of code here.
        return all[at - 1] === '`' ? ` ${match}` : match;
      }),
  );
  return paragraphs.join('\n\n');
}

export function codeToMarkdown(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** For where Monaco shows no formatting: the code stands in quotation marks. */
export function proseToPlain(text: string): string {
  return text.replace(/`([^`]+)`/g, '‘$1’');
}

/** Finds that code again. */
export const QUOTED_CODE = /‘(.+?)’/;
