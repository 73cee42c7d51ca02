/** The panel and its monitor are loaded when the panel is first opened. */
import { lazy, Suspense } from 'react';
import { useSettings } from '../ui/settings';

const PeripheralPanel = lazy(() => import('./PeripheralPanel'));
const Monitor = lazy(() => import('./monitor/Monitor'));

export function Peripherals() {
  return (
    <Suspense>
      <PeripheralPanel />
    </Suspense>
  );
}

export function PeripheralMonitor() {
  const isShown = useSettings(({ tab }) => tab === 'peripherals');
  return <Suspense>{isShown && <Monitor />}</Suspense>;
}
