import { FilePlus2 } from 'lucide-react';
import { useRef, useState, type ChangeEvent } from 'react';
import type { PeripheralState } from '@shared/peripherals/protocol';
import { IconButton } from '../../ui/IconButton';
import { addPeripheralFiles } from '../files';
import { BUSES } from '../labels';
import { usePeripherals } from '../peripheral-store';
import { DeskBuses, PortByPath } from './DeskBuses';
import { LinkDevices } from './LinkDevices';
import './list.css';
import { PeripheralRow } from './PeripheralRow';

const BUS_ORDER = Object.keys(BUSES);

function addChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  void addPeripheralFiles([...(target.files ?? [])]);
  target.value = '';
}

/** It stays mounted while hidden, so that it keeps its filter. */
export function PeripheralList({ isHidden }: { isHidden: boolean }) {
  const { peripherals, looking } = usePeripherals();
  const [filter, setFilter] = useState('');
  const chooser = useRef<HTMLInputElement>(null);
  if (isHidden) return null;
  const wanted = filter.trim().toLowerCase();
  const rowsOf = (kind: PeripheralState['kind']) =>
    peripherals
      .filter((each) => each.kind === kind)
      .filter(({ name, spec, bus }) => `${name} ${spec} ${bus}`.toLowerCase().includes(wanted))
      .sort((one, other) => BUS_ORDER.indexOf(one.bus) - BUS_ORDER.indexOf(other.bus))
      .map((each) => <PeripheralRow key={each.spec} peripheral={each} />);
  const [real, files] = [rowsOf('real'), rowsOf('file')];
  return (
    <>
      <header className="panel-row">
        <h2>Peripherals</h2>
        <input
          type="search"
          size={14}
          placeholder="Filter"
          aria-label="Filter peripherals"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <IconButton
          icon={FilePlus2}
          label="Add a peripheral file"
          onClick={() => chooser.current?.click()}
        />
        <input
          ref={chooser}
          type="file"
          accept=".yaml,.yml,.json"
          multiple
          hidden
          onChange={addChosen}
        />
      </header>
      <div className="panel-content peripheral-groups">
        <section aria-label="On this desk">
          <DeskBuses />
          <ul>{real}</ul>
          {real.length === 0 && (
            <p className="hint">
              {looking.length > 0
                ? 'Nothing found so far.'
                : 'Choose a bus to look for real hardware.'}
            </p>
          )}
          {looking.includes('serial') && <PortByPath />}
        </section>
        {files.length > 0 && (
          <section aria-label="Your files">
            <h3>Your files</h3>
            <ul>{files}</ul>
          </section>
        )}
        <section aria-label="Virtual">
          <h3>
            Virtual <span className="hint">Drag one onto a device</span>
          </h3>
          <ul>{rowsOf('virtual')}</ul>
        </section>
        <section aria-label="Between devices">
          <h3>Between devices</h3>
          <ul>{rowsOf('link')}</ul>
          <LinkDevices />
        </section>
      </div>
    </>
  );
}
