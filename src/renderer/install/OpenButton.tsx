import { FolderOpen } from 'lucide-react';
import { useRef, type ChangeEvent } from 'react';
import { useShortcuts } from '../ui/use-shortcuts';
import { openFiles } from './open-files';

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  openFiles([...(target.files ?? [])]);
  // Or choosing the same file again, after a rebuild, would be no change.
  target.value = '';
}

export function OpenButton() {
  const input = useRef<HTMLInputElement>(null);
  const choose = () => input.current?.click();
  useShortcuts({ o: choose });
  return (
    <>
      <button
        className="primary"
        title="Install an APK on every device, or view a recording (Ctrl+O)"
        onClick={choose}
      >
        <FolderOpen /> Open APK
      </button>
      <input
        ref={input}
        type="file"
        accept=".apk,.apks,.xapk,.zip,.dreamlab"
        multiple
        hidden
        onChange={openChosen}
      />
    </>
  );
}
