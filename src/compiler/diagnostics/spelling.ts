/** Edits needed to turn one word into another. Swapping two neighbours counts as one. */
export function distance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        above[j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped ? before[j - 2] + 1 : Infinity,
      );
    }
    [before, above] = [above, row];
  }
  return above[b.length];
}

const MAX_LENGTH = 60;

/** The candidate that a misspelt name most likely meant, if one is close enough. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > MAX_LENGTH) return undefined;
  let nearest: string | undefined;
  let limit = Math.floor((name.length + 1) / 4) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= limit) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < limit) [nearest, limit] = [candidate, edits];
  }
  return nearest;
}
