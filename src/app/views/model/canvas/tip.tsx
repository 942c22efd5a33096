import { isEmptyModel } from '../../../../graphol/model';
import { openExample, RAILWAY_MODEL } from '../../../shell/examples';
import { useProject } from '../../../store/project';

/** What an empty diagram says. */
export function Tip() {
  const usesBundled = useProject(
    ({ model, imports, data }) => isEmptyModel(model) && imports.length === 0 && data.size > 0,
  );
  return (
    <div className="canvas-tip stack muted">
      <p>
        Double-click, or press <kbd>C</kbd>, to add a class.
        <br />
        Then select it to add subclasses, properties and attributes.
      </p>
      {usesBundled && (
        <p>
          This project has no model of its own, so its data is read against the railway model.{' '}
          <button type="button" className="link-button" onClick={() => openExample(RAILWAY_MODEL)}>
            Open that as a new project
          </button>
        </p>
      )}
    </div>
  );
}
