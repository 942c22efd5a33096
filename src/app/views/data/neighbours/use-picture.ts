import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { alignedWith, type Drawing } from '../../../../graphol/assertions/drawing';
import type { Notation } from '../../../../graphol/assertions/shapes';
import type { DiagramPlan } from '../../../../project/forms/diagram-plan';
import { messageOf } from '../../../store/notices';
import { runTask } from '../../../worker/run-task';

export interface Picture {
  readonly plan: DiagramPlan;
  readonly notation: Notation;
  readonly drawing: Drawing;
  /** The ids of the parts that the picture before it did not have. */
  readonly added: readonly string[];
}

interface PictureState {
  /** The last one that was laid out; it stays up while the next is on its way. */
  readonly picture: Picture | undefined;
  readonly isBusy: boolean;
  readonly failure: string | undefined;
  readonly retry: () => void;
}

/** Has the plan laid out in the worker. The first of `anchors` that is still there keeps its place. */
export function usePicture(plan: DiagramPlan, notation: Notation, anchors: readonly string[]): PictureState {
  const [picture, setPicture] = useState<Picture>();
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ readonly request: string; readonly failure?: string }>();
  // An edit elsewhere in the data gives an equal plan, which needs no new layout.
  const request = useMemo(
    () => JSON.stringify([plan.parts, plan.names, [...plan.hidden], notation, attempt]),
    [plan, notation, attempt],
  );

  const layOut = useEffectEvent(async () => {
    const input = { plan: { parts: plan.parts, names: plan.names }, notation };
    return { plan, notation, drawing: await runTask('diagram', 'drawIndividuals', input) };
  });
  const show = useEffectEvent((next: Omit<Picture, 'added'>) => {
    const before = picture?.drawing;
    setPicture({
      ...next,
      drawing: before ? alignedWith(next.drawing, before, anchors) : next.drawing,
      added: before ? [...next.drawing.boxes.keys()].filter((id) => !before.boxes.has(id)) : [],
    });
  });
  useEffect(() => {
    let isWanted = true;
    layOut().then(
      (next) => {
        if (!isWanted) return;
        show(next);
        setOutcome({ request });
      },
      (failure) => isWanted && setOutcome({ request, failure: messageOf(failure) }),
    );
    return () => {
      isWanted = false;
    };
  }, [request]);

  const isBusy = outcome?.request !== request;
  return { picture, isBusy, failure: isBusy ? undefined : outcome.failure, retry: () => setAttempt(attempt + 1) };
}
