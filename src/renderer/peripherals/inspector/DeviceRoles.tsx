import { useState } from 'react';
import { SERIAL_FACES, type SerialFace } from '@shared/peripherals/serial';
import { deviceName } from '../../device/names';
import { useBench } from '../../lab/bench-store';
import { tell } from '../../lab/connection';
import { countOf, FACES, roleOf } from '../labels';
import { showDifferences, type PeripheralProps } from '../peripheral-store';

/** Which devices a peripheral is on, and which of them drives it. */
export function DeviceRoles({ peripheral }: PeripheralProps) {
  const { spec, bus, kind, devices: uses } = peripheral;
  const devices = useBench((bench) => bench.devices);
  const [face, setFace] = useState<SerialFace>();
  return (
    <section aria-label="Devices">
      <h3>Devices</h3>
      <ul className="device-roles">
        {devices.map((device) => {
          const use = uses.find((each) => each.device === device.id);
          if (!use && kind === 'link') return null;
          const toggle = () =>
            tell(
              use
                ? { type: 'detach', spec, device: device.id }
                : { type: 'attach', spec, device: device.id, face },
            );
          return (
            <li key={device.id} className="control-row">
              <label className="spacer">
                <input type="checkbox" checked={use !== undefined} onChange={toggle} />
                {deviceName(device)}
              </label>
              {use?.face && <span className="hint">{FACES[use.face]}</span>}
              {use && use.differences > 0 && (
                <button className="small differences" onClick={() => showDifferences(spec)}>
                  {countOf(use.differences, 'difference')}
                </button>
              )}
              {use && (
                <span className={use.drives ? 'tag' : 'tag plain'}>
                  {roleOf(peripheral, use.drives)}
                </span>
              )}
            </li>
          );
        })}
      </ul>
      {bus === 'serial' && (
        <select
          aria-label="Attach as"
          value={face ?? ''}
          onChange={({ target }) => setFace(SERIAL_FACES.find((each) => each === target.value))}
        >
          <option value="">Attach as it describes itself</option>
          {SERIAL_FACES.map((each) => (
            <option key={each} value={each}>
              Attach as a {FACES[each]}
            </option>
          ))}
        </select>
      )}
      {uses.length > 1 && (
        <p className="hint">
          Followers get the same data. Their writes are compared with the driver’s, and not sent.
        </p>
      )}
    </section>
  );
}
