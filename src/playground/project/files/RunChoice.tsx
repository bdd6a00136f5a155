import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { chosenChecker, chosenData, chosenModel, filesOfKind } from '../../../project/selection.ts';
import { Button, Popover } from '../../ui/index.ts';
import shared from '../project.module.css';
import { updateProject, useProjectStore } from '../store.ts';
import styles from './files.module.css';

/** Which model and data run. Shown only where there is something to choose. */
export function RunChoice(): ReactElement | null {
  const project = useProjectStore((state) => state.project);
  const models = filesOfKind(project, 'model');
  const dataFiles = filesOfKind(project, 'data');
  if (models.length < 2 && dataFiles.length === 0) return null;

  const model = chosenModel(project);
  const data = chosenData(project);
  const checker = chosenChecker(project);
  const dataSummary = data.length > 1 ? `${data.length} data files` : (data[0] ?? 'no data');
  const summary = [models.length > 1 && model, dataFiles.length > 0 && dataSummary].filter(Boolean).join(' + ');
  const toggle = (name: string, on: boolean): void =>
    updateProject({ data: on ? [...data, name] : data.filter((other) => other !== name) });

  return (
    <Popover
      label="Model and data"
      align="end"
      trigger={
        <Button variant="ghost" size="small" className={styles.choice} aria-label={`Model and data: ${summary}`}>
          <span>{summary}</span>
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      <div className={shared.stack}>
        {models.length > 1 && (
          <fieldset className={styles.group}>
            <legend>Model to solve</legend>
            {[undefined, ...models.map(({ name }) => name)].map((name) => (
              <label key={name ?? ''}>
                <input
                  type="radio"
                  name="model"
                  checked={project.model === name}
                  onChange={() => updateProject({ model: name })}
                />
                {name ?? 'The one I last looked at'}
              </label>
            ))}
          </fieldset>
        )}
        {dataFiles.length > 0 && (
          <fieldset className={styles.group}>
            <legend>Data to use</legend>
            {dataFiles.map(({ name }) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={data.includes(name)}
                  onChange={(event) => toggle(name, event.target.checked)}
                />
                {name}
              </label>
            ))}
          </fieldset>
        )}
        {checker && <span className={shared.quiet}>Solutions are checked by {checker.name}.</span>}
      </div>
    </Popover>
  );
}
