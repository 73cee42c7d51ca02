import { ListChecks } from 'lucide-react';
import { useState } from 'react';
import { CheckView } from './CheckView';

export function CheckButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button title="Which devices take an app, and why not" onClick={() => setOpen(true)}>
        <ListChecks /> Check
      </button>
      {isOpen && <CheckView onClose={() => setOpen(false)} />}
    </>
  );
}
