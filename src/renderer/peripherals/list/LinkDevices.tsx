import { useState } from 'react';
import { deviceName } from '../../device/names';
import { useBench } from '../../lab/bench-store';
import { tell } from '../../lab/connection';
import { BUSES } from '../labels';
import { usePeripherals } from '../peripheral-store';

export function LinkDevices() {
  const devices = useBench((bench) => bench.devices);
  const buses = usePeripherals((state) => state.linkBuses);
  const [chosen, setChosen] = useState<number[]>([]);
  if (devices.length < 2) return <p className="hint">A link needs two devices.</p>;
  const [one, other] = [0, 1].map(
    (end) => (devices.find(({ id }) => id === chosen[end]) ?? devices[end]).id,
  );
  return (
    <>
      <div className="control-row">
        {[one, other].map((id, end) => (
          <select
            key={end}
            className="spacer"
            aria-label={end ? 'Second device' : 'First device'}
            value={id}
            onChange={({ target }) => setChosen([one, other].with(end, Number(target.value)))}
          >
            {devices.map((device) => (
              <option key={device.id} value={device.id}>
                {deviceName(device)}
              </option>
            ))}
          </select>
        ))}
      </div>
      <div className="control-row">
        {buses.map((bus) => (
          <button
            key={bus}
            className="spacer"
            disabled={one === other}
            onClick={() => tell({ type: 'linkDevices', bus, devices: [one, other] })}
          >
            Link by {BUSES[bus].label}
          </button>
        ))}
      </div>
    </>
  );
}
