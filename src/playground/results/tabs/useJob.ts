import { useEffect, useState } from 'react';

export interface Job<I, R> {
  /** What the job was last started on. */
  input: I;
  /** Absent while it works, and when it was stopped. */
  result?: R;
  stopped: boolean;
  start: (input: I) => void;
  stop: () => void;
}

/** Starts `work` when mounted and on request, never on each edit, and ends it when unmounted. It must not reject. */
export function useJob<I, R>(first: I, work: (input: I, signal: AbortSignal) => Promise<R>): Job<I, R> {
  const [request, setRequest] = useState({ input: first, stopped: false });
  const [answer, setAnswer] = useState<{ request: unknown; result: R }>();
  useEffect(() => {
    if (request.stopped) return undefined;
    const control = new AbortController();
    void work(request.input, control.signal).then((result) => control.signal.aborted || setAnswer({ request, result }));
    return () => control.abort();
  }, [request, work]);
  return {
    ...request,
    result: answer?.request === request ? answer.result : undefined,
    start: (input) => setRequest({ input, stopped: false }),
    stop: () => setRequest({ ...request, stopped: true }),
  };
}
