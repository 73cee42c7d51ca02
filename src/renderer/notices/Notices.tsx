import { CircleAlert, TriangleAlert, X } from 'lucide-react';
import type { Notice } from '@shared/lab-protocol';
import { useBench } from '../lab/bench-store';
import { tell } from '../lab/connection';
import { SavedNotice } from '../recording/SavedNotice';
import { IconButton } from '../ui/IconButton';
import { dismissError, useLocalNotices } from './notice-store';
import './notices.css';

function Message({ severity, text, dismiss }: Omit<Notice, 'id'> & { dismiss?(): void }) {
  return (
    <div className={`notice ${severity}`} role="alert">
      {severity === 'error' ? <CircleAlert /> : <TriangleAlert />}
      <p>{text}</p>
      {dismiss && <IconButton icon={X} label="Dismiss" onClick={dismiss} />}
    </div>
  );
}

export function Notices() {
  const notices = useBench((bench) => bench.notices);
  const { errors, isDisconnected } = useLocalNotices();
  return (
    <div className={isDisconnected ? 'notices disconnected' : 'notices'}>
      {notices.map(({ id, ...notice }) => (
        <Message key={id} {...notice} dismiss={() => tell({ type: 'dismissNotice', notice: id })} />
      ))}
      {errors.map((text) => (
        <Message key={text} severity="error" text={text} dismiss={() => dismissError(text)} />
      ))}
      <SavedNotice />
      {isDisconnected && (
        <Message
          severity="error"
          text="The connection to the lab is lost. Reload this page or, if Dreamlab has stopped, start it and open the address that it prints."
        />
      )}
    </div>
  );
}
