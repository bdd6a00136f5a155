import type { ReactElement } from 'react';
import type { Failure } from '../../../solver/api.ts';
import { Button, Notice, Prose } from '../../ui/index.ts';
import type { Job } from './useJob.ts';

export interface JobNoticeProps<I> {
  job: Job<I, unknown>;
  /** What the job would be started on now, if that differs from what it has. */
  newer?: I;
  /** Such as "Flattening the model…". */
  working: string;
  failure?: Failure;
}

/** Says that a job is at work, was stopped, failed or is out of date, and offers the next step. */
export function JobNotice<I>({ job, newer, working, failure }: JobNoticeProps<I>): ReactElement | null {
  const button = (label: string, onClick = (): void => job.start(newer ?? job.input)): ReactElement => (
    <Button size="small" onClick={onClick}>
      {label}
    </Button>
  );
  if (job.stopped) return <Notice actions={button('Try again')}>Cancelled.</Notice>;
  if (job.result === undefined) return <Notice actions={button('Cancel', job.stop)}>{working}</Notice>;
  if (newer)
    return <Notice actions={button('Update')}>The model or the solver has changed since this was made.</Notice>;
  if (!failure) return null;
  return (
    <Notice tone="danger" actions={failure.kind === 'model' ? undefined : button('Try again')}>
      <Prose text={`${failure.message} ${failure.help ?? ''}`} />
    </Notice>
  );
}
