import { lazy, Suspense } from 'react';
import { useSession } from './session-store';

const Timeline = lazy(() => import('./timeline/Timeline'));

/** The timeline is loaded when a session is first opened. */
export function SessionTimeline() {
  const session = useSession();
  return <Suspense>{session && <Timeline key={session.id} session={session} />}</Suspense>;
}
