import { Bench } from './bench/Bench';
import { CompareDetails, CompareTabs } from './compare/marks';
import { DropTarget } from './install/DropTarget';
import { Notices } from './notices/Notices';
import { Panel } from './panel/Panel';
import { PeripheralMonitor } from './peripherals/lazy-parts';
import { useSession } from './playback/session-store';
import { SessionTimeline } from './playback/SessionTimeline';
import { Toolbar } from './toolbar/Toolbar';
import { Confirmation } from './ui/Confirmation';
import { FullMonitor } from './dreams/FullMonitor';

export function App() {
  const session = useSession();
  return (
    <>
      <Toolbar />
      <div className="workspace" key={session?.id}>
        <div className="bench-column">
          <CompareTabs />
          <main>
            <Bench />
            <CompareDetails />
            <Notices />
          </main>
          {!session && <PeripheralMonitor />}
        </div>
        <Panel />
      </div>
      <SessionTimeline />
      {!session && <FullMonitor />}
      <DropTarget />
      <Confirmation />
    </>
  );
}
