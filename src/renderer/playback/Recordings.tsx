import { Download, FileVideo, Film, FolderOpen } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { RecordingListing } from '@shared/session/playback-protocol';
import { ask } from '../lab/connection';
import { DOWNLOAD_LABEL, downloadRecording } from '../recording/download';
import { IconButton } from '../ui/IconButton';
import { Modal } from '../ui/Modal';
import { formatDate } from './clock';
import { openRecording, openSessionFile, useUpload } from './open-session';
import './playback.css';

const formatSize = (bytes: number) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

function Recordings({ onClose }: { onClose(): void }) {
  const [listings, setListings] = useState<RecordingListing[] | null>(null);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => void ask({ type: 'listRecordings' }).then(setListings), []);
  const choose = (name: string) => {
    openRecording(name);
    onClose();
  };
  const take = (file?: File) => {
    if (file) void openSessionFile(file);
    onClose();
  };
  return (
    <Modal title="Recordings" onClose={onClose}>
      {listings?.length === 0 && (
        <p className="muted">Nothing has been recorded in this lab yet.</p>
      )}
      <ul className="recordings">
        {listings?.map(({ name, bytes, modified, isOwn }) => (
          <li key={name}>
            <button className="quiet" title={name} onClick={() => choose(name)}>
              <FileVideo />
              <strong>{name}</strong>
              <span>
                {formatDate(modified)} · {formatSize(bytes)}
              </span>
            </button>
            {isOwn && (
              <IconButton
                icon={Download}
                label={`${DOWNLOAD_LABEL} ${name}`}
                onClick={() => downloadRecording(name)}
              />
            )}
          </li>
        ))}
      </ul>
      <footer>
        <button onClick={() => input.current?.click()}>
          <FolderOpen /> Open a file
        </button>
        <input
          ref={input}
          type="file"
          accept=".dreamlab"
          hidden
          onChange={({ target }) => take(target.files?.[0])}
        />
      </footer>
    </Modal>
  );
}

export function RecordingsButton() {
  const [isOpen, setOpen] = useState(false);
  const upload = useUpload();
  return (
    <>
      <IconButton icon={Film} label="Recordings" onClick={() => setOpen(true)} />
      {upload && <progress aria-label={`Opening ${upload.name}`} value={upload.fraction} />}
      {isOpen && <Recordings onClose={() => setOpen(false)} />}
    </>
  );
}
