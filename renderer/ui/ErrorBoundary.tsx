import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/errors.ts';
import { notifyError } from '../store/notifications.ts';
import { Button } from './Button.tsx';
import { EmptyState } from './EmptyState.tsx';

interface Props {
  /** What is inside, as the subject of a sentence: "The map". */
  readonly name: string;
  /** For content that cannot stay to show the error, which then goes into a notice. */
  readonly onError?: () => void;
  readonly children: ReactNode;
}

/** Keeps a bug in one panel from taking the window, and the Save command, with it. */
export class ErrorBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  override componentDidCatch(error: unknown) {
    if (!this.props.onError) return;
    notifyError(error, `${this.props.name} stopped working`);
    this.props.onError();
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <div className="panel" role="alert">
        <EmptyState icon={TriangleAlert} title={`${this.props.name} stopped working`}>
          <div className="stack">
            <p>Your document is unharmed and can still be saved.</p>
            <code className="selectable">{this.state.message}</code>
            <p>
              <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>
            </p>
          </div>
        </EmptyState>
      </div>
    );
  }
}
