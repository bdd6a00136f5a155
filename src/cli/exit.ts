export const EXIT = { success: 0, faultyModel: 1, usage: 2 } as const;

/** The command cannot be carried out as typed: a file is missing, say, or a port is taken. */
export class UsageError extends Error {}

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'there is no space left on the device',
  EADDRINUSE: 'it is in use',
};

/** Words a system call's error: "cannot read a.mzn: it is a folder". */
export function systemError(action: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`cannot ${action}: ${REASONS[code] ?? message}`);
}
