import { Bench } from './bench/Bench';
import { DropTarget } from './install/DropTarget';
import { Notices } from './notices/Notices';
import { Panel } from './panel/Panel';
import { Toolbar } from './toolbar/Toolbar';
import { Confirmation } from './ui/Confirmation';
import { FullMonitor } from './dreams/FullMonitor';

export function App() {
  return (
    <>
      <Toolbar />
      <div className="workspace">
        <main>
          <Bench />
          <Notices />
        </main>
        <Panel />
      </div>
      <FullMonitor />
      <DropTarget />
      <Confirmation />
    </>
  );
}
