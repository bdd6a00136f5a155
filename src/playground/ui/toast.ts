import { create } from 'zustand';
import type { Tone } from './Notice.tsx';

export interface ToastAction {
  label: string;
  onSelect: () => void;
}

export interface ToastOptions {
  tone?: Tone;
  action?: ToastAction;
  /** An alternative to `action`. */
  otherAction?: ToastAction;
  /** Stay until dismissed. */
  sticky?: boolean;
}

export interface Toast extends ToastOptions {
  id: number;
  message: string;
}

const BRIEF_MS = 5000;
const WITH_ACTION_MS = 15_000;

export const useToasts = create<Toast[]>(() => []);

let count = 0;

/**
 * Shows a passing message in place of any with the same words, unless that one has an action: two Undos may read alike
 * and bring back different things. Returns a function that takes it away.
 */
export function toast(message: string, options: ToastOptions = {}): () => void {
  const shown = { id: ++count, message, ...options };
  useToasts.setState((toasts) => [...toasts.filter((other) => other.action || other.message !== message), shown], true);
  if (!options.sticky) setTimeout(dismissToast, options.action ? WITH_ACTION_MS : BRIEF_MS, shown);
  return () => dismissToast(shown);
}

export function dismissToast(shown: Toast): void {
  useToasts.setState((toasts) => toasts.filter((other) => other !== shown), true);
}
