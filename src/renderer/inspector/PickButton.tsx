import { MousePointerClick } from 'lucide-react';
import type { Inspection } from './use-inspection';

export function PickButton({ inspection: { isPicking, setPicking } }: { inspection: Inspection }) {
  return (
    <button
      className="quiet"
      title="Point at a screen to choose a view (Esc cancels)"
      aria-pressed={isPicking}
      onClick={() => setPicking(!isPicking)}
    >
      <MousePointerClick /> Pick a view
    </button>
  );
}
