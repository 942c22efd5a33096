import type { Diagram } from '../../../graphol/model';
import type { Look } from '../../../graphol/names';
import { PRINT_PALETTE } from '../../../graphol/picture/marks';
import { layersOf } from '../../../graphol/picture/scene';
import { simplified } from '../../../graphol/picture/simple-view';
import { diagramSvg, frameOf } from '../../../graphol/picture/svg';
import type { Project } from '../../../project/project';
import { paint } from '../../diagram/paint';
import { notifyFailure } from '../../store/notices';
import type { Params } from '../../store/route';
import { download } from '../../ui/download';
import type { Action } from '../../ui/menu';
import { currentModel } from './open-module';
import { diagramAt, useEditor } from './session';
import { currentLook } from './vocabulary';

/** Browsers refuse larger bitmaps. */
const [LONGEST_SIDE, MOST_PIXELS] = [16_000, 60e6];

async function downloadPng(diagram: Diagram, look: Look): Promise<void> {
  const frame = frameOf(diagram, look);
  const scale = Math.min(
    2,
    LONGEST_SIDE / Math.max(frame.width, frame.height),
    Math.sqrt(MOST_PIXELS / (frame.width * frame.height)),
  );
  const ground = {
    at: frame,
    marks: [
      {
        path: `M${-frame.width} ${-frame.height}h${2 * frame.width}v${2 * frame.height}H${-frame.width}Z`,
        fill: 'ground' as const,
      },
    ],
  };
  const canvas = document.createElement('canvas');
  paint(canvas, [ground, ...layersOf(diagram, look)], frame, scale, PRINT_PALETTE);
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!picture) throw new Error('This browser cannot make a PNG that large. Export SVG instead.');
  download(`${diagram.name}.png`, picture, 'image/png');
}

/** One diagram a page. The style sheet hides all else for as long as the pages are there. */
function print(diagrams: readonly Diagram[], look: Look): void {
  const pages = Object.assign(document.createElement('div'), { className: 'printed-diagrams' });
  for (const diagram of diagrams) {
    const page = pages.appendChild(document.createElement('section'));
    page.appendChild(document.createElement('h2')).textContent = diagram.name;
    if (diagram.description) page.appendChild(document.createElement('p')).textContent = diagram.description;
    page.append(new DOMParser().parseFromString(diagramSvg(diagram, look), 'image/svg+xml').documentElement);
  }
  document.querySelector('.printed-diagrams')?.remove();
  document.body.append(pages);
  addEventListener('afterprint', () => pages.remove(), { once: true });
  window.print();
}

/** Pictures show what the canvas shows: the same names, and the simple view if that is on. */
export function pictureActions(_: Project, params: Params): Action[] {
  const asShown = (diagram: Diagram) => (useEditor.getState().simple ? simplified(diagram) : diagram);
  const open = diagramAt(currentModel(), params);
  const drawn = currentModel().diagrams.filter(({ nodes }) => nodes.length > 0);
  if (!open) return [];
  const [look, disabled] = [currentLook(), open.nodes.length === 0];
  return [
    {
      label: 'This diagram as SVG',
      disabled,
      run: () => download(`${open.name}.svg`, diagramSvg(asShown(open), look), 'image/svg+xml'),
    },
    { label: 'This diagram as PNG', disabled, run: () => downloadPng(asShown(open), look).catch(notifyFailure) },
    { label: 'Print all diagrams', disabled: drawn.length === 0, run: () => print(drawn.map(asShown), look) },
  ];
}
