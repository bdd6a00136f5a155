/** The first tab to open a project is the one that may change it. */
export interface Claim {
  /** True while another tab has the project. */
  heldElsewhere: boolean;
  release: () => void;
}

const lockName = (id: string): string => `spelter.project.${id}`;

/** True if some tab is known to have the project open. */
export async function isClaimed(id: string): Promise<boolean> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  return locks?.held?.some(({ name }) => name === lockName(id)) ?? false;
}

/** Pages served over plain HTTP have no locks. There, a clash is noticed when it is saved. */
export function claimProject(id: string): Claim {
  const ending = new AbortController();
  const claim: Claim = { heldElsewhere: false, release: () => ending.abort() };
  const released = new Promise((resolve) => ending.signal.addEventListener('abort', resolve));
  const name = lockName(id);
  const hold = (): Promise<unknown> => {
    claim.heldElsewhere = false;
    return released;
  };
  const waitForTurn = (): Promise<unknown> => {
    claim.heldElsewhere = true;
    return navigator.locks.request(name, { signal: ending.signal }, hold);
  };
  navigator.locks
    ?.request(name, { ifAvailable: true }, (lock) => (lock ? hold() : waitForTurn()))
    .catch(() => (claim.heldElsewhere = false));
  return claim;
}
