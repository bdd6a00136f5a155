import { useMemo, useState, type ReactElement } from 'react';
import {
  type CompiledModel,
  countCells,
  defaultOf,
  type ModelTypes,
  type TermStorage,
} from '../../../compiler/index.ts';
import type { SolutionValues, TermValue } from '../../../solver/index.ts';
import type { Run } from '../../run/index.ts';
import { Select } from '../../ui/index.ts';
import { Card, Note, Sheet } from '../common/Sheet.tsx';
import { counted, formatCount } from '../common/words.ts';
import { useCurrentIndex } from '../solutions/selection.ts';
import solutionStyles from '../solutions/solutions.module.css';
import { Rank } from '../solutions/Rank.tsx';
import { Stepper } from '../solutions/Stepper.tsx';
import { DiagramFigure } from '../trees/DiagramFigure.tsx';
import { leavesOf } from '../values/indices.ts';
import { cellsUsed, encodingDiagram } from './encoding.ts';
import { formatCells, GrowthChart, PoolGrowthChart } from './GrowthChart.tsx';
import { PoolView } from './PoolView.tsx';
import { PositionKey } from './PositionKey.tsx';

const MOST_CHOICES = 200;
/** The level at which a type is drawn while no solution tells a variable's own. */
const SAMPLE_LEVEL = 3;

interface Encoded extends TermStorage {
  name: string;
  union: string;
  term?: TermValue;
}

/**
 * The term variables of a solution, also those inside arrays and records; without any, those that have a size and a
 * sample of each type. A variable that the model defines is left out, since it has no cells but those of its definition.
 */
function encodedIn(values: SolutionValues | undefined, { plan, sized = [] }: CompiledModel): Encoded[] {
  const { types, variables } = plan;
  const defined = new Set(variables.filter((variable) => variable.defined).map(({ name }) => name));
  const found = (values?.variables ?? [])
    .filter(({ name }) => !defined.has(name))
    .flatMap(({ name, value }) => leavesOf(name, value))
    .flatMap(([name, term]) =>
      term.kind === 'term' && term.level !== undefined
        ? [{ name, union: term.type, level: term.level, size: term.size, pooled: term.pooled, term }]
        : [],
    );
  if (found.length > 0) return found.slice(0, MOST_CHOICES);
  const samples = types.unions.map(({ name, constructors }) => {
    const level = Math.max(SAMPLE_LEVEL, defaultOf(constructors).minLevel);
    return { name: `var ${name}(${level})`, union: name, level };
  });
  const known = sized.filter(({ isGlobal, size }) => isGlobal && size !== undefined);
  return [...new Map(known.map((one) => [one.name, one])).values(), ...samples];
}

function Positions({ types, name, union, level, term, size }: Encoded & { types: ModelTypes }): ReactElement {
  const diagram = useMemo(() => encodingDiagram(types, union, level, term), [types, union, level, term]);
  const cells = formatCells(countCells(types, union, level));
  return (
    <>
      <Note>
        The solver knows no terms. Each position that a term of level {formatCount(level)} could fill gets flags that
        tell its constructor (● is true) and cells for its fields.{' '}
        {size !== undefined &&
          `No term of size ${formatCount(size)} within its bounds is deeper, and a constraint counts the nodes. `}
        {term ? (
          <>
            <strong>
              This solution uses {formatCount(cellsUsed(types, term, level))} of the {cells} cells.
            </strong>{' '}
            The dashed ones are pinned to a fixed value, so that no term is found twice.
          </>
        ) : (
          <>
            That makes {cells} cells. Solve a model with a variable of this type to see which of them a solution uses.
          </>
        )}
      </Note>
      <DiagramFigure
        key={name}
        diagram={diagram}
        name={`${name} encoding`}
        caption={counted(diagram.nodes[0].below + 1, 'position')}
      />
    </>
  );
}

/** How a term variable is stored. `run` is given when it is of this model. */
export function EncodingTab({ model, run }: { model: CompiledModel; run?: Run }): ReactElement {
  const { types } = model.plan;
  const current = useCurrentIndex(run);
  const values = run?.solutions[current]?.values;
  const choices = useMemo(() => encodedIn(values, model), [values, model]);
  const [wanted, setWanted] = useState<string>();
  const chosen = choices.find(({ name }) => name === wanted) ?? choices[0];
  const { name, union, level, term } = chosen;
  const slots = chosen.pooled ? chosen.size : undefined;

  const chooser = choices.length > 1 && (
    <Select aria-label="Term variable" value={name} onChange={(event) => setWanted(event.target.value)}>
      {choices.map((choice) => (
        <option key={choice.name}>{choice.name}</option>
      ))}
    </Select>
  );
  return (
    <Sheet>
      {term && run && run.solutions.length > 1 && (
        <div className={solutionStyles.bar}>
          <Stepper run={run} current={current} />
          <Rank run={run} solution={run.solutions[current]} />
        </div>
      )}
      <Card
        title={
          <>
            The cells of <code>{name}</code>
          </>
        }
        actions={chooser}
      >
        {slots ? <PoolView types={types} {...chosen} size={slots} /> : <Positions types={types} {...chosen} />}
      </Card>
      {slots ? (
        <Card title="Growth with the size">
          <PoolGrowthChart types={types} union={union} size={slots} />
        </Card>
      ) : (
        <>
          <Card title="The top position">
            <PositionKey types={types} union={union} level={level} />
          </Card>
          <Card title="Growth with the level">
            <GrowthChart types={types} union={union} level={level} />
          </Card>
        </>
      )}
    </Sheet>
  );
}
