import { FolderOpen } from 'lucide-react';
import { useRef, type ChangeEvent } from 'react';
import { useShortcuts } from '../ui/use-shortcuts';
import { installFiles } from './install-files';

function installChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  void installFiles([...(target.files ?? [])]);
  // Or choosing the same file again, after a rebuild, would be no change.
  target.value = '';
}

export function OpenButton() {
  const input = useRef<HTMLInputElement>(null);
  const choose = () => input.current?.click();
  useShortcuts({ o: choose });
  return (
    <>
      <button className="primary" title="Install on every device (Ctrl+O)" onClick={choose}>
        <FolderOpen /> Open APK
      </button>
      <input ref={input} type="file" accept=".apk" multiple hidden onChange={installChosen} />
    </>
  );
}
