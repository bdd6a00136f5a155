import { create } from 'zustand';
import type { Tone } from './Notice.tsx';

export interface ToastOptions {
  tone?: Tone;
  action?: { label: string; onSelect: () => void };
  /** Stay until dismissed. */
  sticky?: boolean;
}

export interface Toast extends ToastOptions {
  message: string;
}

const BRIEF_MS = 5000;
const WITH_ACTION_MS = 15_000;

export const useToasts = create<Toast[]>(() => []);

/** Shows a passing message in place of any with the same words. Returns a function that takes it away. */
export function toast(message: string, options: ToastOptions = {}): () => void {
  const shown = { message, ...options };
  useToasts.setState((toasts) => [...toasts.filter((other) => other.message !== message), shown], true);
  if (!options.sticky) setTimeout(dismissToast, options.action ? WITH_ACTION_MS : BRIEF_MS, shown);
  return () => dismissToast(shown);
}

export function dismissToast(shown: Toast): void {
  useToasts.setState((toasts) => toasts.filter((other) => other !== shown), true);
}
