import type { ReactElement } from 'react';

/** A message whose code stands in backticks. Nothing else in it has any meaning, so it cannot become markup. */
export function Prose({ text }: { text: string }): ReactElement {
  return <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}
