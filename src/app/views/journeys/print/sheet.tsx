import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';

/** A preview. While it is open, it is all that the browser prints. */
export function Sheet({
  title,
  heading,
  lead,
  onClose,
  children,
}: {
  title: string;
  heading: string;
  lead: string;
  onClose: () => void;
  children: ReactNode;
}) {
  return (
    <Dialog
      wide
      title={title}
      onClose={onClose}
      footer={
        <Button variant="primary" icon={Printer} onClick={() => window.print()}>
          Print
        </Button>
      }
    >
      <div className="sheet stack">
        <h2>{heading}</h2>
        <p>{lead}</p>
        {children}
      </div>
    </Dialog>
  );
}
