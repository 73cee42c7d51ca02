import { FolderOpen } from 'lucide-react';
import { useEffect, useRef, useState, type ChangeEvent } from 'react';
import type { AppCheck } from '@shared/check-report';
import { ask } from '../lab/connection';
import { Modal } from '../ui/Modal';
import { AppFindings } from './AppFindings';
import { VerdictTable, type Cell } from './VerdictTable';
import './check.css';

/** The bench's apps, and any other APK, against the bench's devices. */
export function CheckView({ onClose }: { onClose(): void }) {
  const [apps, setApps] = useState<AppCheck[] | null>(null);
  const [cell, setCell] = useState<Cell>({ row: 0, column: 0 });
  const [errors, setErrors] = useState<string[]>([]);
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    void ask({ type: 'check' }).then((answer) => {
      setApps(answer && 'apps' in answer ? answer.apps : []);
      if (answer && 'badInput' in answer) setErrors([answer.badInput]);
    });
  }, []);

  async function checkChosen({ target }: ChangeEvent<HTMLInputElement>) {
    const files = [...(target.files ?? [])];
    target.value = '';
    setErrors([]);
    for (const file of files) {
      const apk = new Uint8Array(await file.arrayBuffer());
      const answer = await ask({ type: 'check', file: { name: file.name, apk } });
      if (!answer) continue;
      if ('badInput' in answer) {
        setErrors((earlier) => [...earlier, answer.badInput]);
      } else {
        setApps((earlier) => [
          ...answer.apps,
          ...(earlier ?? []).filter((app) => app.file !== file.name),
        ]);
        setCell({ row: 0, column: 0 });
      }
    }
  }

  const chosen = apps?.at(cell.row);
  return (
    <Modal title="Check apps" wide onClose={onClose}>
      <div className="check-actions">
        <p className="muted">Read from each APK, without installing or running it.</p>
        <button disabled={!apps} onClick={() => input.current?.click()}>
          <FolderOpen /> Check another APK
        </button>
        <input
          ref={input}
          type="file"
          accept=".apk,.apks,.xapk,.zip"
          multiple
          hidden
          onChange={checkChosen}
        />
      </div>
      {errors.map((error) => (
        <p key={error} role="alert" className="check-refused">
          {error}
        </p>
      ))}
      {!apps && <p role="status">Checking…</p>}
      {apps?.length === 0 && <p>The bench has no apps.</p>}
      {apps && chosen && (
        <div className="check">
          <VerdictTable apps={apps} chosen={cell} onChoose={setCell} />
          <AppFindings key={chosen.file} app={chosen} verdict={chosen.devices.at(cell.column)} />
        </div>
      )}
    </Modal>
  );
}
