import { ArrowLeft } from 'lucide-react';
import type { OpenedSession } from '@shared/session/playback-protocol';
import { ReplayButton } from '../replay/ReplayButton';
import { ExportButton } from '../export/ExportButton';
import { formatDate } from './clock';
import { closeSession } from './open-session';
import './playback.css';
import { RecordingsButton } from './Recordings';

/** The toolbar's left half, while a session is on the stage. */
export function SessionHeader({ session }: { session: OpenedSession }) {
  const { name, origin, start, writer } = session;
  return (
    <>
      <button title="The live bench has gone on running" onClick={closeSession}>
        <ArrowLeft /> Live bench
      </button>
      <RecordingsButton />
      <p className="session-name" title={`${name}, recorded by Dreamlab ${writer}`}>
        <strong>{name}</strong>
        <span>{formatDate(origin + start)}</span>
      </p>
      <div className="toolbar-group" role="group" aria-label="Session">
        <ReplayButton />
        <ExportButton />
      </div>
    </>
  );
}
