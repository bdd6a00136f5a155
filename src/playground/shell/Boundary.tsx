import { Component, Suspense, type ReactNode } from 'react';
import { Button, Notice } from '../ui/index.ts';
import styles from './Shell.module.css';

interface BoundaryProps {
  /** Starts a sentence: "The results". */
  what: string;
  /** When this changes, the part is tried again. */
  resetKey?: unknown;
  children: ReactNode;
}

interface BoundaryState {
  failed: boolean;
  resetKey?: unknown;
}

/** Keeps a part that fails to load or to draw from taking the rest of the page with it. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  state: BoundaryState = { failed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError(): Partial<BoundaryState> {
    return { failed: true };
  }

  static getDerivedStateFromProps({ resetKey }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return resetKey === state.resetKey ? null : { failed: false, resetKey };
  }

  render(): ReactNode {
    if (!this.state.failed) return <Suspense>{this.props.children}</Suspense>;
    const reload = (
      <Button size="small" onClick={() => location.reload()}>
        Reload the page
      </Button>
    );
    return (
      <Notice tone="danger" className={styles.failure} actions={reload}>
        {this.props.what} could not be shown. Your text is unchanged.
      </Notice>
    );
  }
}
