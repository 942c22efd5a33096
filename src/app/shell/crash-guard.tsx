import { Component, type ReactNode } from 'react';
import { downloadProject } from '../files/export-file';
import { messageOf } from '../store/notices';
import { useHistory } from '../store/project';
import { Button } from '../ui/button';
import { Empty } from '../ui/workspace';

/** A part of the screen that fails takes nothing else with it, and tries again when the project changes. */
export class CrashGuard extends Component<{ readonly children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};
  private stopWatching?: () => void;
  private readonly retry = () => this.state.failure !== undefined && this.setState({ failure: undefined });

  static getDerivedStateFromError(failure: unknown) {
    return { failure: messageOf(failure) };
  }

  override componentDidMount(): void {
    this.stopWatching = useHistory.subscribe(this.retry);
  }

  override componentWillUnmount(): void {
    this.stopWatching?.();
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    const actions = (
      <>
        <Button onClick={() => location.reload()}>Reload</Button>
        <Button onClick={downloadProject}>Download the project</Button>
      </>
    );
    return (
      <Empty title="This part could not be shown" actions={actions}>
        Your project is unharmed, and Undo, Export and the other views still work. The cause: {this.state.failure}
      </Empty>
    );
  }
}
