import { toast } from '../ui/toast.ts';
import { followProjectInHistory } from './links/history.ts';
import { followAddress } from './links/navigation.ts';
import { saveOpenProject, startAutosave } from './saving/autosave.ts';
import { eraseExpired } from './saving/deletion.ts';

/** Opens the project that the address asks for, and saves from then on. An embed does not call this. */
export function startProjects(): void {
  startAutosave();
  followProjectInHistory();
  followAddress();
  void eraseExpired();
  addEventListener('keydown', (event) => {
    if (event.key.toLowerCase() !== 's' || event.shiftKey || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    void saveOpenProject().then((saved) => saved && toast('Your work is saved in this browser as you type.'));
  });
}
