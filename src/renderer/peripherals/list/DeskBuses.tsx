import { X } from 'lucide-react';
import { useState, type FormEvent } from 'react';
import type { RealBus } from '@shared/peripherals/protocol';
import { tell } from '../../lab/connection';
import { IconButton } from '../../ui/IconButton';
import { BUSES } from '../labels';
import { usePeripherals } from '../peripheral-store';

const SEARCHES: Record<RealBus, string> = {
  usb: 'Look for USB devices',
  serial: 'Look for serial ports',
  ble: 'Scan for BLE peripherals',
};

/** The switches for the desk's real buses, and what is wrong with them. */
export function DeskBuses() {
  const { looking, problems } = usePeripherals();
  return (
    <>
      <div className="control-row">
        <h3 className="spacer">On this desk</h3>
        {(Object.keys(SEARCHES) as RealBus[]).map((bus) => (
          <button
            key={bus}
            className="small"
            title={SEARCHES[bus]}
            aria-label={SEARCHES[bus]}
            aria-pressed={looking.includes(bus)}
            onClick={() => tell({ type: 'discover', bus, looking: !looking.includes(bus) })}
          >
            {BUSES[bus].label}
          </button>
        ))}
      </div>
      {problems.map(({ bus, message, fix }) => (
        <p key={bus} className="trouble bus-problem" role="status">
          <span className="spacer">
            <strong>{message}.</strong> {fix}.
          </span>
          <IconButton
            icon={X}
            label="Dismiss"
            onClick={() => tell({ type: 'discover', bus, looking: false })}
          />
        </p>
      ))}
    </>
  );
}

/** For a port that the host does not list, such as a pseudo-terminal. */
export function PortByPath() {
  const [path, setPath] = useState('');
  const open = (event: FormEvent) => {
    event.preventDefault();
    tell({ type: 'openPeripheral', spec: `serial:${path.trim()}`, open: true });
  };
  return (
    <form className="control-row" onSubmit={open}>
      <input
        className="spacer"
        aria-label="Path of a serial port"
        placeholder="Another port: PATH or PATH@BAUD"
        value={path}
        onChange={({ target }) => setPath(target.value)}
      />
      <button disabled={!path.trim()}>Open</button>
    </form>
  );
}
