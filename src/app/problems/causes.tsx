import type { Cause } from '../../base/finding';
import { goToOrigin } from './go-to-origin';

/** An explanation, in which each axiom that is drawn leads to its place. */
export function Causes({ causes, onGo }: { readonly causes: readonly Cause[]; readonly onGo?: () => void }) {
  return (
    <ol className="causes" aria-label="Causes">
      {causes.map(({ axiom, sentence, origins: [origin] }) => (
        <li key={axiom}>
          {origin ? (
            <button
              type="button"
              className="link-button"
              onClick={() => {
                onGo?.();
                goToOrigin(origin);
              }}
            >
              {sentence}
            </button>
          ) : (
            sentence
          )}
        </li>
      ))}
    </ol>
  );
}
