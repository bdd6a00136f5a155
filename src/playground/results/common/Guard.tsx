import { Component, type ReactNode } from 'react';
import { Notice } from '../../ui/index.ts';
import { Sheet } from './Sheet.tsx';

interface GuardProps {
  /** It tries again when this changes. */
  resetOn: unknown;
  children: ReactNode;
}

interface GuardState {
  resetOn?: unknown;
  fault?: string;
}

/** Keeps a fault in drawing from taking the editor down with it. */
export class Guard extends Component<GuardProps, GuardState> {
  state: GuardState = {};

  static getDerivedStateFromError(error: unknown): GuardState {
    return { fault: String(error) };
  }

  static getDerivedStateFromProps({ resetOn }: GuardProps, state: GuardState): GuardState | null {
    return resetOn === state.resetOn ? null : { resetOn, fault: undefined };
  }

  render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <Sheet>
        <Notice tone="danger">
          This could not be drawn. The Output tab has the solutions as text. <code>{this.state.fault}</code>
        </Notice>
      </Sheet>
    );
  }
}
