import { checkSize, MAX_PROJECT_BYTES, MAX_ZIP_BYTES } from '../../../project/limits.ts';
import { ProjectError } from '../../../project/project-error.ts';

const TIMEOUT_MS = 60_000;

/** Sends no cookies, and follows no redirect, since the user agreed to this host and no other. */
export async function fetchFile(url: URL, cancel: AbortSignal): Promise<Uint8Array> {
  const limit = /\.zip$/i.test(url.pathname) ? MAX_ZIP_BYTES : MAX_PROJECT_BYTES;
  const finished = new AbortController();
  try {
    const response = await fetch(url, {
      credentials: 'omit',
      redirect: 'error',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.any([cancel, finished.signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    if (!response.ok) throw new ProjectError(`${url.host} answered with error ${response.status} for ${url.pathname}.`);
    let size = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        size += chunk.length;
        if (size > limit) controller.terminate();
        else controller.enqueue(chunk);
      },
    });
    const content = await new Response(response.body?.pipeThrough(counter)).arrayBuffer();
    checkSize('That address', size, limit);
    return new Uint8Array(content);
  } catch (cause) {
    if (cause instanceof ProjectError) throw cause;
    throw new ProjectError(
      `Could not fetch from ${url.host}. It must be reachable over HTTPS, let other sites read the file (CORS), and not redirect. You can also download the file and drop it on this page.`,
      { cause },
    );
  } finally {
    finished.abort();
  }
}
