import type { ReactElement } from 'react';
import { applyFix, canApply } from '../editor/fixes.ts';
import { updateSettings, useProjectStore } from '../project/store.ts';
import { run as runAgain, useRunIsStale, type Run } from '../run/index.ts';
import { Button, Notice } from '../ui/index.ts';
import { largerBounds, type Offer } from './larger-bounds.ts';

function take(offer: Offer): void {
  if ('deepen' in offer) updateSettings({ deepen: offer.deepen });
  else applyFix(offer);
  void runAgain();
}

/** After "No solution", offers larger bounds. An edit since the run may have moved them, and withdraws the offer. */
export function BoundsOffer({ run }: { run: Run }): ReactElement | null {
  const stale = useRunIsStale();
  const offers = stale ? [] : largerBounds(run).filter((offer) => 'deepen' in offer || canApply(offer));
  if (offers.length === 0) return null;
  const actions = offers.map((offer) => (
    <Button key={offer.title} size="small" onClick={() => take(offer)}>
      {offer.title}
    </Button>
  ));
  return <Notice actions={actions}>There may be a solution beyond these bounds.</Notice>;
}

/** Deepening outlasts the run, and hides the value that the model gives, so the way back stays in view. */
export function StopDeepening({ run }: { run: Run }): ReactElement | null {
  const isOn = useProjectStore(({ project }) => project.settings.deepen !== undefined);
  if (!isOn || !run.deepened || run.phase !== 'done') return null;
  return (
    <Button size="small" onClick={() => updateSettings({ deepen: undefined })}>
      Turn deepening off
    </Button>
  );
}
