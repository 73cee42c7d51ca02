/** The panel and its monitor are loaded when the panel is first opened. */
import { lazy, Suspense } from 'react';
import { useSession } from '../playback/session-store';
import { useSettings } from '../ui/settings';

const PeripheralPanel = lazy(() => import('./PeripheralPanel'));
const RecordedTraffic = lazy(() => import('../playback/RecordedTraffic'));
const Monitor = lazy(() => import('./monitor/Monitor'));

export function Peripherals() {
  const session = useSession();
  return (
    <Suspense>{session ? <RecordedTraffic session={session} /> : <PeripheralPanel />}</Suspense>
  );
}

export function PeripheralMonitor() {
  const isShown = useSettings(({ tab }) => tab === 'peripherals');
  return <Suspense>{isShown && <Monitor />}</Suspense>;
}
