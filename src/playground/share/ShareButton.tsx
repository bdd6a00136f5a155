import { Share2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { useProjectStore } from '../project/store.ts';
import { Button, Dialog } from '../ui/index.ts';
import { ShareOptions } from './ShareOptions.tsx';

const useShown = create(() => false);

export function openShareDialog(): void {
  useShown.setState(true);
}

export function ShareButton(): ReactElement {
  const ready = useProjectStore((state) => state.ready);
  return (
    <>
      <Button icon={Share2} collapsible disabled={!ready} onClick={openShareDialog}>
        Share
      </Button>
      <Dialog
        open={useShown()}
        onOpenChange={(open) => useShown.setState(open)}
        title="Share"
        description="The link itself holds the project as it is now. Nothing is uploaded, and whoever opens it gets a copy of their own."
      >
        <ShareOptions />
      </Dialog>
    </>
  );
}
