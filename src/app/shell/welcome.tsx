import { FilePlus, FolderOpen, type LucideIcon, Shapes, TrainFront } from 'lucide-react';
import { useId } from 'react';
import { chooseFiles, chooseFolder } from '../files/file-input';
import { startProject } from '../storage/projects';
import { notifyFailure } from '../store/notices';
import { Button } from '../ui/button';
import { FREIGHT_RUNS, OTHER_RUNS, openExample, RAILWAY_MODEL } from './examples';
import { Logo } from './logo';
import { showProjects } from './project-entries';

export function Welcome() {
  return (
    <main className="welcome">
      <h1 className="row">
        <Logo size={36} /> Railgraph
      </h1>
      <p className="muted">
        Draw railway ontologies, draft train runs, check both and export them. Everything stays in this browser.
      </p>
      <div className="ways-in">
        <WayIn icon={Shapes} title="Browse the railway model" run={() => openExample(RAILWAY_MODEL)}>
          Runs, schedules, states and vehicles, a diagram at a time.
        </WayIn>
        <WayIn icon={TrainFront} title="Open the example runs" run={() => openExample(FREIGHT_RUNS)}>
          A freight train from Vienna to Sofia, with customs and a delay.
        </WayIn>
        <WayIn icon={FilePlus} title="Start blank" run={() => startProject().catch(notifyFailure)}>
          An empty diagram and an empty timetable.
        </WayIn>
        <WayIn icon={FolderOpen} title="Open a file" run={chooseFiles}>
          GRAPHOL, OWL, RDF, a spreadsheet, GTFS or TAF. Or drop it anywhere.
        </WayIn>
      </div>
      <div className="more-examples muted">
        More examples:
        {OTHER_RUNS.map((example) => (
          <Button key={example.file} onClick={() => openExample(example)}>
            {example.name}
          </Button>
        ))}
      </div>
      <div className="more-examples">
        <button type="button" className="link-button" onClick={chooseFolder}>
          Open a folder of modules
        </button>
        <span className="muted" aria-hidden>
          ·
        </span>
        <button type="button" className="link-button" onClick={showProjects}>
          Projects in this browser
        </button>
      </div>
    </main>
  );
}

interface WayInProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly run: () => unknown;
  readonly children: string;
}

function WayIn({ icon: Icon, title, run, children }: WayInProps) {
  const id = useId();
  return (
    <button type="button" className="way-in" aria-label={title} aria-describedby={id} onClick={run}>
      <Icon aria-hidden />
      <strong>{title}</strong>
      <span id={id} className="muted">
        {children}
      </span>
    </button>
  );
}
