/** A refusal of a link, zip or file. Its message is written for the user. */
export class ProjectError extends Error {
  override name = 'ProjectError';
}

/** Runs a step of decoding whose own errors would mean nothing to the user. */
export function orRefuse<T>(message: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    throw cause instanceof ProjectError ? cause : new ProjectError(message, { cause });
  }
}

/** Names a few of many: "a, b, c and 7 more". */
export function listNames(names: string[]): string {
  const shown = names.slice(0, 3).map((name) => (name.length > 60 ? `${name.slice(0, 60)}…` : name));
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}
