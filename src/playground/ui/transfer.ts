import { toast } from './toast.ts';

const RELEASE_AFTER_MS = 60_000;

/** Saves `content` as a file on the user's machine. */
export function download(name: string, content: BlobPart, type = 'text/plain;charset=utf-8'): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
}

/** Copies to the clipboard and says how that went. `what` starts a sentence: "Link". */
export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${what} copied.`, { tone: 'success' });
  } catch {
    toast('The browser did not allow copying. Select the text and copy it by hand.', { tone: 'warning' });
  }
}
