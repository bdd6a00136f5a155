import { toast } from '../ui/toast.ts';
import { followProjectInHistory } from './links/history.ts';
import { followAddress } from './links/navigation.ts';
import { startAutosave } from './saving/autosave.ts';
import { saveNow } from './saving/queue.ts';

/** Opens the project that the address asks for, and saves from then on. An embed does not call this. */
export function startProjects(): void {
  startAutosave();
  followProjectInHistory();
  followAddress();
  addEventListener('keydown', (event) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    void saveNow().then((saved) => saved && toast('Your work is saved in this browser as you type.'));
  });
}
