import { useEffect } from 'react';
import type { Term } from '../../../../rdf/term';
import { currentData, useData } from '../../../railway/editing';
import { Button } from '../../../ui/button';
import { standingChoices, useOffer } from './cell-edits';

/** Asks, after a time was moved, whether others should follow. */
export function Offers({ run }: { readonly run: Term }) {
  const choices = standingChoices(useOffer(), useData(), run);
  useEffect(() => {
    let beforePress = useOffer.getState();
    const remember = () => {
      beforePress = useOffer.getState();
    };
    const accept = (event: KeyboardEvent) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      // The same key press may just have committed the time, and is then one undo step.
      const offer = useOffer.getState();
      standingChoices(offer, currentData(), run)[0]?.run(offer !== beforePress);
    };
    const listening = new AbortController();
    addEventListener('keydown', remember, { capture: true, signal: listening.signal });
    addEventListener('keydown', accept, { signal: listening.signal });
    return () => listening.abort();
  }, [run]);
  return (
    <div role="status">
      {choices.length > 0 && (
        <div className="offer row wrap">
          <span>Should other times follow?</span>
          {choices.map(({ label, run }, i) => (
            <Button key={label} onClick={() => run(false)}>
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
