import { PackagePlus } from 'lucide-react';
import { useEffect, useState } from 'react';
import './install.css';
import { openFiles } from './open-files';

/** Takes files that are dropped anywhere on the window. */
export function DropTarget() {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    const on = (
      type: `drag${'enter' | 'over' | 'leave'}` | 'drop',
      act?: (files: File[]) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        act?.([...event.dataTransfer.files]);
      };
      addEventListener(type, listener, { signal: stop.signal });
    };
    on('dragenter', () => setDepth((entered) => entered + 1));
    on('dragleave', () => setDepth((entered) => Math.max(0, entered - 1)));
    on('dragover');
    on('drop', (files) => {
      setDepth(0);
      openFiles(files);
    });
    return () => stop.abort();
  }, []);
  if (depth === 0) return null;
  return (
    <div className="drop-target">
      <p>
        <PackagePlus /> Drop an APK to install it on every device, or a recording to view it
      </p>
    </div>
  );
}
