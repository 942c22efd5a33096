import { useGraph } from '../open-module';
import { show } from '../session';

/** What an empty diagram says. */
export function Tip() {
  const { railway } = useGraph();
  return (
    <div className="canvas-tip stack muted">
      <p>
        Double-click, or press <kbd>C</kbd>, to add a class.
        <br />
        Then select it to add subclasses, properties and attributes.
      </p>
      <p>
        For wagons, runs or places of your own kind,{' '}
        <button type="button" className="link-button" onClick={() => show({ module: railway?.id })}>
          open the railway model
        </button>{' '}
        and extend one of its classes.
      </p>
    </div>
  );
}
