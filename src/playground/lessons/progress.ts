/** Which lessons this browser has passed. Where storage is blocked, that lasts for the visit. */
import * as v from 'valibot';
import { create } from 'zustand';

const KEY = 'spelter.lessons.passed';

function stored(): string[] {
  try {
    return v.parse(v.array(v.string()), JSON.parse(localStorage.getItem(KEY) ?? '[]'));
  } catch {
    return [];
  }
}

export const usePassedLessons = create<{ passed: string[] }>(() => ({ passed: stored() }));

export function markPassed(id: string): void {
  // Another tab may have passed a lesson since this one looked.
  const passed = [...new Set([...stored(), ...usePassedLessons.getState().passed, id])];
  usePassedLessons.setState({ passed });
  try {
    localStorage.setItem(KEY, JSON.stringify(passed));
  } catch {
    // The tick is a courtesy, and the page already warns when work cannot be saved.
  }
}
