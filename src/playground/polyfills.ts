/** What the page uses although the oldest supported browsers lack it. Workers get none of this. */

function any(signals: AbortSignal[]): AbortSignal {
  const joint = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) joint.abort(signal.reason);
    else signal.addEventListener('abort', () => joint.abort(signal.reason), { signal: joint.signal });
  }
  return joint.signal;
}

AbortSignal.any ??= any;
