import { Controls, type Edge, Handle, type Node, type NodeProps, Position, ReactFlow } from '@xyflow/react';
import { ChevronDown, ChevronRight, Network } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../../../base/wording';
import type { Section } from '../../../../rail/journey/schedule';
import { plannedAt } from '../../../../rail/journey/timetable';
import type { RunView } from '../../../../rail/journey/view';
import { spansOf } from '../../../../rail/journey/write-sections';
import { durationText, markedClock } from '../../../../rail/time/format';
import { IconButton } from '../../../ui/button';
import { Empty } from '../../../ui/workspace';
import { type Picked, SectionTools } from './section-tools';
import '@xyflow/react/dist/base.css';
import './sections.css';

const [WIDTH, LEVEL, LINE, GAP] = [220, 252, 56, 8];

type SectionNode = Node<{
  title: string;
  detail: string;
  folded: boolean | undefined;
  onFold: () => void;
  onPick: () => void;
  picked: boolean;
}>;

function SectionBox({ data }: NodeProps<SectionNode>) {
  return (
    <div className={data.picked ? 'section-box picked' : 'section-box'}>
      <Handle type="target" position={Position.Left} isConnectable={false} />
      <button type="button" className="grow" aria-pressed={data.picked} title={data.title} onClick={data.onPick}>
        <strong className="truncate">{data.title}</strong>
        <span className="muted small truncate">{data.detail}</span>
      </button>
      {data.folded !== undefined && (
        <IconButton
          icon={data.folded ? ChevronRight : ChevronDown}
          label={`Parts of ${data.title}`}
          aria-expanded={!data.folded}
          onClick={data.onFold}
        />
      )}
      <Handle type="source" position={Position.Right} isConnectable={false} />
    </div>
  );
}

const NODE_TYPES = { section: SectionBox };

export function SectionsTab({ run }: { readonly run: RunView }) {
  const [folds, setFolds] = useState<readonly string[]>([]);
  const [pickedKey, setPickedKey] = useState('0 0');
  const { timetable, rows } = run;
  if (!timetable || rows.length < 2)
    return (
      <Empty icon={Network} title="No sections yet">
        Type two places in the timetable. The sections between them show here.
      </Empty>
    );
  const spans = new Map(spansOf(timetable).map((span) => [span.id, span]));
  const [nodes, edges]: [SectionNode[], Edge[]] = [[], []];
  let picked: Picked = { section: timetable.schedule, from: 0, to: rows.length - 1, level: 0 };

  /** Lays a section out from line `top`, with travel downwards and its parts to its right. Gives the lines that it takes. */
  const place = (section: Section, depth: number, top: number, parent?: string): number => {
    const { from = 0, to = 0 } = spans.get(section.id) ?? {};
    const level = timetable.joints[from]?.departure.indexOf(section) ?? 0;
    // By position, which a new version of the schedule keeps.
    const id = `${from} ${level}`;
    const folded = folds.includes(id);
    const at = nodes.length;
    const lines =
      (folded ? [] : section.parts).reduce((used, part) => used + place(part, depth + 1, top + used, id), 0) || 1;
    const [start, end] = [plannedAt(rows[from], 'departure'), plannedAt(rows[to], 'arrival')];
    const times =
      start &&
      end &&
      `${markedClock(start, rows[from]?.zone, run.date)} – ${markedClock(end, rows[to]?.zone, run.date)}`;
    const detail = [
      times,
      folded ? counted(section.parts.length, 'part') : start && end && durationText(end.ms - start.ms),
    ]
      .filter(Boolean)
      .join(' · ');
    if (id === pickedKey) picked = { section, from, to, level };
    nodes.splice(at, 0, {
      id,
      type: 'section',
      position: { x: depth * LEVEL, y: top * LINE },
      width: WIDTH,
      height: lines * LINE - GAP,
      data: {
        title: `${rows[from]?.name} – ${rows[to]?.name}`,
        detail,
        picked: id === pickedKey,
        folded: section.parts.length > 0 ? folded : undefined,
        onFold: () => setFolds(folded ? folds.filter((other) => other !== id) : [...folds, id]),
        onPick: () => setPickedKey(id),
      },
    });
    if (parent)
      edges.push({
        id,
        source: parent,
        target: id,
        type: 'smoothstep',
        pathOptions: { offset: 8 },
        domAttributes: { 'aria-hidden': true },
      } as Edge);
    return lines;
  };
  place(timetable.schedule, 0, 0);

  return (
    <>
      <SectionTools run={run} picked={picked} />
      <div className="sections-canvas">
        <ReactFlow
          nodes={nodes}
          edges={edges}
          nodeTypes={NODE_TYPES}
          defaultViewport={{ x: 16, y: 16, zoom: 1 }}
          panOnScroll
          minZoom={0.1}
          nodesDraggable={false}
          nodesFocusable={false}
          edgesFocusable={false}
          zoomOnDoubleClick={false}
          proOptions={{ hideAttribution: true }}
        >
          <Controls showInteractive={false} position="bottom-right" fitViewOptions={{ maxZoom: 1 }} />
        </ReactFlow>
      </div>
    </>
  );
}
