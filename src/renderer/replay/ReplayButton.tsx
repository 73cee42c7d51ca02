import { ListChecks } from 'lucide-react';
import { useState } from 'react';
import { ReplayDialog } from './ReplayDialog';

export function ReplayButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        aria-haspopup="dialog"
        title="Run the session again with no hardware, and check each frame"
        onClick={() => setOpen(true)}
      >
        <ListChecks /> Replay
      </button>
      {isOpen && <ReplayDialog onClose={() => setOpen(false)} />}
    </>
  );
}
