import { Bench } from './bench/Bench';
import { DropTarget } from './install/DropTarget';
import { Notices } from './notices/Notices';
import { Panel } from './panel/Panel';
import { PeripheralMonitor } from './peripherals/lazy-parts';
import { Toolbar } from './toolbar/Toolbar';
import { Confirmation } from './ui/Confirmation';
import { FullMonitor } from './dreams/FullMonitor';

export function App() {
  return (
    <>
      <Toolbar />
      <div className="workspace">
        <div className="bench-column">
          <main>
            <Bench />
            <Notices />
          </main>
          <PeripheralMonitor />
        </div>
        <Panel />
      </div>
      <FullMonitor />
      <DropTarget />
      <Confirmation />
    </>
  );
}
