const LINES_PER_PAGE = 500;
const CHARACTERS_PER_PAGE = 40_000;

/** The offsets at which a text's pages start, and then its length. A page ends with a line unless one line fills it. */
export function pageBreaks(text: string): number[] {
  const breaks = [0];
  do {
    const start = breaks.at(-1)!;
    const most = text.slice(start, start + CHARACTERS_PER_PAGE);
    let [lines, end] = [0, 0];
    while (lines < LINES_PER_PAGE && most.includes('\n', end)) [lines, end] = [lines + 1, most.indexOf('\n', end) + 1];
    const isLast = lines < LINES_PER_PAGE && start + most.length === text.length;
    breaks.push(start + (isLast || end === 0 ? most.length : end));
  } while (breaks.at(-1)! < text.length);
  return breaks;
}
