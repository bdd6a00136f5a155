import { useEffect, useState } from 'react';

export interface Job<I, R> {
  /** What the job was last started on. */
  input: I;
  /** Absent while it works, and when it was stopped. */
  result?: R;
  /** What it last reported on the way. */
  partial?: R;
  stopped: boolean;
  start: (input: I) => void;
  stop: () => void;
}

/** Must not reject. */
type Work<I, R> = (input: I, signal: AbortSignal, report: (partial: R) => void) => Promise<R>;

/** Starts `work` when mounted and on request, never on each edit, and ends it when unmounted. */
export function useJob<I, R>(first: I, work: Work<I, R>): Job<I, R> {
  const [request, setRequest] = useState({ input: first });
  const [stopped, setStopped] = useState(false);
  const [news, setNews] = useState<{ result?: R; partial?: R }>({});
  useEffect(() => {
    if (stopped) return undefined;
    const control = new AbortController();
    const tell = (next: typeof news): void => (control.signal.aborted ? undefined : setNews(next));
    void work(request.input, control.signal, (partial) => tell({ partial })).then((result) => tell({ result }));
    return () => control.abort();
  }, [request, stopped, work]);
  return {
    input: request.input,
    ...news,
    stopped,
    start(input) {
      setRequest({ input });
      setStopped(false);
      setNews({});
    },
    stop: () => setStopped(true),
  };
}
