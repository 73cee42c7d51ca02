import { Link2 } from 'lucide-react';
import { useLiveBench } from '../lab/bench-store';
import { tell } from '../lab/connection';
import { useShortcuts } from '../ui/use-shortcuts';

function toggle(): void {
  tell({ type: 'mirror', on: !useLiveBench.getState()?.mirroring });
}

const SHORTCUTS = { e: toggle };

export function MirrorButton() {
  const isOn = useLiveBench((bench) => bench?.mirroring ?? false);
  useShortcuts(SHORTCUTS);
  return (
    <button
      aria-pressed={isOn}
      title="Do on every device what you do on one (Ctrl+E)"
      onClick={toggle}
    >
      <Link2 /> Mirror
    </button>
  );
}
