import { useEffect } from 'react';
import type { Term } from '../../../../rdf/term';
import { currentData, useData } from '../../../railway/editing';
import { Button } from '../../../ui/button';
import { useOffer } from './cell-edits';

/** Asks, after a time was moved, whether others should follow. */
export function Offers({ run }: { readonly run: Term }) {
  const [data, offer] = [useData(), useOffer()];
  const choices = offer.data === data && offer.run === run ? offer.choices : [];
  useEffect(() => {
    const accept = (event: KeyboardEvent) => {
      // Read afresh: the same key press may just have committed the time.
      const latest = useOffer.getState();
      if (
        event.key === 'Enter' &&
        (event.ctrlKey || event.metaKey) &&
        latest.run === run &&
        latest.data === currentData()
      )
        latest.choices[0]?.run();
    };
    addEventListener('keydown', accept);
    return () => removeEventListener('keydown', accept);
  }, [run]);
  return (
    <div role="status">
      {choices.length > 0 && (
        <div className="offer row wrap">
          <span>Should other times follow?</span>
          {choices.map(({ label, run }, i) => (
            <Button key={label} onClick={run}>
              {label}
              {i === 0 && <kbd>Ctrl+Enter</kbd>}
            </Button>
          ))}
          <Button variant="quiet" onClick={() => useOffer.setState({ choices: [] })}>
            Leave them
          </Button>
        </div>
      )}
    </div>
  );
}
