import { Copy, Download } from 'lucide-react';
import { useState } from 'react';
import type { PeripheralReplies } from '@shared/peripherals/protocol';
import { ask } from '../../lab/connection';
import { IconButton } from '../../ui/IconButton';
import { Modal } from '../../ui/Modal';
import { saveFile } from '../../ui/save-file';
import { inspect, type PeripheralProps } from '../peripheral-store';

type Clone = PeripheralReplies['clonePeripheral'];

function save({ fileName, text }: Clone): void {
  saveFile(fileName.replace(/\.yaml$/, ''), 'yaml', new Blob([text], { type: 'application/yaml' }));
}

export function CloneButton({ peripheral: { spec, name } }: PeripheralProps) {
  const [isBusy, setBusy] = useState(false);
  const [clone, setClone] = useState<Clone | null>(null);
  const make = async () => {
    setBusy(true);
    setClone(await ask({ type: 'clonePeripheral', spec }));
    setBusy(false);
  };
  return (
    <>
      <IconButton
        icon={Copy}
        label={isBusy ? 'Cloning…' : 'Clone into a peripheral file'}
        disabled={isBusy}
        onClick={() => void make()}
      />
      {clone && (
        <Modal title={`A copy of ${name}`} wide onClose={() => setClone(null)}>
          <p>It is on the bench as {clone.fileName}. To change it, save it, edit it and add it.</p>
          <pre className="dump" tabIndex={0}>
            {clone.text}
          </pre>
          <footer>
            <button onClick={() => save(clone)}>
              <Download /> Save
            </button>
            <button className="primary" data-first onClick={() => inspect(clone.spec)}>
              Show the copy
            </button>
          </footer>
        </Modal>
      )}
    </>
  );
}
