import { Fragment, memo, type ReactElement } from 'react';
import { highlight, type Piece } from './highlight.ts';

/** Longer text stays plain: an element for each word would make the page slow. */
const MAX_COLOURED_LENGTH = 60_000;

function pieceElement({ start, text, colour }: Piece): ReactElement | string {
  if (colour === 'plain') return text;
  return (
    <span key={start} style={{ color: `var(--code-${colour})` }}>
      {text}
    </span>
  );
}

/** MiniZinc in the editor's colours, without the editor. */
export const Code = memo(function Code({ text }: { text: string }): ReactElement {
  if (text.length > MAX_COLOURED_LENGTH) return <code>{text}</code>;
  return (
    <code>
      {highlight(text).map((pieces, line) => (
        <Fragment key={line}>
          {line > 0 && '\n'}
          {pieces.map(pieceElement)}
        </Fragment>
      ))}
    </code>
  );
});
