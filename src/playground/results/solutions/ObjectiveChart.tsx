import { ticks } from 'd3-array';
import { useState, type ReactElement } from 'react';
import type { Plan } from '../../../compiler/plan.ts';
import type { Solution, Value } from '../../../solver/index.ts';
import { showValue } from '../../../solver/show.ts';
import { Card, Segments } from '../common/Sheet.tsx';
import { useTextScale } from '../common/useTextScale.ts';
import { useWidth } from '../common/useWidth.ts';
import { elide, formatCount, formatDuration } from '../common/words.ts';
import { printable, textWidth } from '../trees/measure.ts';
import { paletteOf } from '../values/palette.ts';
import { axisOf, sampleIndices } from './objective.ts';
import styles from './solutions.module.css';

const LEAST_PLOT_HEIGHT = 96;
/** The plot grows until its labels are this far apart. */
const LABEL_PITCH = 21;
const MARGIN = { top: 12, right: 28, bottom: 32 };
const FONT_SIZE = 12;
/** Labels may take half the width, and in any case enough for a number. */
const LONGEST_NUMBER = 24;
/** Solutions that come within this time bunch up on a time axis, so their chart starts by solution. */
const BRIEF_SEARCH_MS = 1000;
const SCALES = [
  { value: 'time', label: 'By time' },
  { value: 'number', label: 'By solution' },
] as const;

export interface ObjectiveChartProps {
  solutions: readonly Solution[];
  plan: Plan;
  /** The index of the solution on show. */
  current: number;
  onChoose: (index: number) => void;
}

/** The objective of each improving solution, as a staircase. */
export function ObjectiveChart({ solutions, plan, current, onChoose }: ObjectiveChartProps): ReactElement | null {
  const [frame, pixels] = useWidth();
  const textScale = useTextScale();
  const [chosenScale, setScale] = useState<'time' | 'number'>();
  const points = [...new Set([...sampleIndices(solutions.length), current])]
    .toSorted((a, b) => a - b)
    .flatMap((index): { index: number; solution: Solution; value: Value }[] => {
      const value = solutions[index].values?.objective;
      return value ? [{ index, solution: solutions[index], value }] : [];
    });
  if (points.length < 2) return null;

  const brief = solutions.at(-1)!.timeMs - solutions[0].timeMs < BRIEF_SEARCH_MS;
  const scale = chosenScale ?? (brief ? 'number' : 'time');
  const axis = axisOf(
    points.map(({ value }) => value),
    plan.method,
    plan.types,
  );
  const palette = paletteOf(plan.types);
  const width = Math.max(240, pixels / textScale);
  const plotHeight = Math.max(LEAST_PLOT_HEIGHT, Math.ceil(LABEL_PITCH / axis.closest));
  const bottom = MARGIN.top + plotHeight + MARGIN.bottom;
  const longest = Math.max(LONGEST_NUMBER, Math.floor(width / 2 / textWidth('0', FONT_SIZE)));
  const labelOf = (text: string): string => printable(elide(text, longest));
  const left = 26 + Math.max(...axis.marks.map(({ text }) => textWidth(labelOf(text), FONT_SIZE)));
  const along = (solution: Solution): number => (scale === 'time' ? solution.timeMs : solution.number);
  const start = along(points[0].solution);
  const end = Math.max(start + 1, along(points.at(-1)!.solution));
  const x = (at: number): number => left + 8 + ((at - start) / (end - start)) * (width - left - 8 - MARGIN.right);
  const y = (height: number): number => MARGIN.top + (1 - height) * plotHeight;
  const placed = points.map((point) => ({ ...point, x: x(along(point.solution)), y: y(axis.heightOf(point.value)) }));
  const stairs = placed.map((point, at) => (at === 0 ? `M${point.x},${point.y}` : `H${point.x}V${point.y}`)).join('');
  const stops = ticks(start, end, Math.max(2, (width - left) / 130)).filter(Number.isInteger);
  const stopText = (stop: number): string =>
    scale === 'number' ? formatCount(stop) : end < 1000 ? `${stop} ms` : `${stop / 1000} s`;
  const [from, to] = [points[0], points.at(-1)!].map(({ value }) => showValue(value));

  return (
    <Card
      title={`Objective, ${plan.method === 'minimize' ? 'minimised' : 'maximised'}`}
      actions={<Segments label="Scale of the chart" value={scale} onChange={setScale} choices={SCALES} />}
    >
      <div ref={frame}>
        <svg
          role="img"
          aria-label={`The objective went from ${from} to ${to} over ${formatCount(solutions.at(-1)!.number)} solutions.`}
          className={styles.chart}
          viewBox={`0 0 ${width} ${bottom}`}
          fontSize={FONT_SIZE}
        >
          {axis.marks.map(({ text, height, constant }) => {
            const [paint, room] = [constant && palette.constant(constant), textWidth(labelOf(text), FONT_SIZE) + 14];
            return (
              <g key={text} transform={`translate(${left},${y(height)})`} data-constant={constant}>
                <line
                  x2={width - left}
                  stroke={paint ? paint.fill : 'var(--border)'}
                  strokeDasharray={paint ? '2 4' : undefined}
                />
                {paint && <rect x={-room - 4} y={-9} width={room} height={18} rx={9} fill={paint.fill} />}
                <text
                  x={paint ? -11 : -6}
                  y={4}
                  textAnchor="end"
                  fill={paint ? paint.text : undefined}
                  fontWeight={paint ? 700 : 400}
                >
                  {labelOf(text)}
                </text>
              </g>
            );
          })}
          {stops.map((stop) => (
            <g key={stop} transform={`translate(${x(stop)},${bottom})`}>
              <line y1={-22} y2={-17} stroke="var(--border-strong)" />
              <text y={-3} textAnchor="middle">
                {stopText(stop)}
              </text>
            </g>
          ))}
          <path d={stairs} className={styles.stairs} />
          {placed.map(({ index, solution, value, ...at }) => (
            <circle
              key={index}
              cx={at.x}
              cy={at.y}
              r={index === current ? 6 : placed.length > 40 ? 2 : 3.5}
              className={index === current ? styles.current : styles.point}
              onClick={() => onChoose(index)}
            >
              <title>{`Solution ${formatCount(solution.number)}: ${showValue(value)}, after ${formatDuration(solution.timeMs)}`}</title>
            </circle>
          ))}
        </svg>
      </div>
    </Card>
  );
}
