/** Takes one measurement for `main.ts`, and ends. */
import { MEASURES } from './measure.ts';

export interface Request {
  measure: keyof typeof MEASURES;
  argument: unknown;
}

export type Reply = { result: unknown } | { error: string };

process.once('message', async ({ measure, argument }: Request) => {
  const reply = await MEASURES[measure](argument as never).then(
    (result): Reply => ({ result }),
    (error: Error): Reply => ({ error: error.message }),
  );
  process.send?.(reply, () => process.exit());
});
