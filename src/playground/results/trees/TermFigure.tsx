import { useMemo, type ReactElement } from 'react';
import type { TermValue, Value } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import { counted, formatCount } from '../common/words.ts';
import { sizeOf } from '../encoding/pool.ts';
import { useDrawing } from '../values/drawing.ts';
import { DiagramFigure, type DiagramFigureProps } from './DiagramFigure.tsx';
import { levelOf, termDiagram } from './term-diagram.ts';

export function useTermFigure(value: TermValue, previous?: Value): DiagramFigureProps {
  const { types, name } = useDrawing();
  return useMemo(() => {
    const diagram = termDiagram(value, types, previous);
    // A size leaves out some of the nodes that are drawn, so for a variable that has one it is told apart.
    const size = value.size === undefined ? '' : `, size ${formatCount(sizeOf(types, value))}`;
    const caption = `${counted(diagram.nodes.length, 'node')}${size}, level ${formatCount(levelOf(value))}`;
    return { diagram, name, caption, termText: () => showValue(value) };
  }, [value, previous, types, name]);
}

/** A term that is a variable's whole value. */
export function TermFigure({ value, previous }: { value: TermValue; previous?: Value }): ReactElement {
  return <DiagramFigure {...useTermFigure(value, previous)} />;
}
