import { Upload } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { takeDropped } from './file-actions.ts';
import styles from './files.module.css';

/** Takes files and folders dropped anywhere on the page. */
export function DropZone(): ReactElement | null {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    const ending = new AbortController();
    const listen = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const onFiles = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        // Left alone, the browser would leave the page to show the file.
        event.preventDefault();
        event.stopPropagation();
        handle(event);
      };
      addEventListener(type, onFiles, { capture: true, signal: ending.signal });
    };
    listen('dragover', () => setDragging(true));
    listen('dragleave', (event) => setDragging(event.relatedTarget !== null));
    listen('drop', (event) => {
      setDragging(false);
      void takeDropped(event.dataTransfer!);
    });
    return () => ending.abort();
  }, []);

  if (!dragging) return null;
  return (
    <div className={styles.drop}>
      <div>
        <Upload aria-hidden />
        <strong>Drop files to add them</strong>
        <span>Models and data join this project. A zip or a folder opens as a new one.</span>
      </div>
    </div>
  );
}
