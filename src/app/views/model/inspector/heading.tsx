import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EdgeKind, NodeKind } from '../../../../graphol/model';
import type { NamedKind } from '../../../../graphol/terms/usage';
import { Glyph } from '../../../diagram/marks';
import { IconButton } from '../../../ui/button';
import { Menu } from '../../../ui/menu';
import { selectionEntries } from '../commands/menus';

interface HeadingProps {
  readonly kind?: NodeKind | EdgeKind | NamedKind;
  readonly title: ReactNode;
  /** Nothing is selected on the canvas, so there is no menu. */
  readonly bare?: boolean;
  readonly children?: ReactNode;
}

export function Heading({ kind, title, bare, children }: HeadingProps) {
  return (
    <div className="section">
      <div className="row">
        {kind && <Glyph kind={kind} />}
        <h2 className="grow">{title}</h2>
        {!bare && (
          <Menu entries={selectionEntries} align="end">
            <IconButton icon={Ellipsis} label="Commands for the selection" />
          </Menu>
        )}
      </div>
      {children}
    </div>
  );
}
