import { Share } from 'lucide-react';
import { useState } from 'react';
import { useSession } from '../playback/session-store';
import { ExportDialog } from './ExportDialog';

export function ExportButton() {
  const session = useSession();
  const [isOpen, setOpen] = useState(false);
  if (!session) return null;
  return (
    <>
      <button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Share /> Export
      </button>
      {isOpen && <ExportDialog session={session} onClose={() => setOpen(false)} />}
    </>
  );
}
