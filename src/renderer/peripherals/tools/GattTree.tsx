import { parseAdvertising } from '@shared/bluetooth/advertising';
import {
  Property,
  propertyNames,
  type GattAttribute,
  type GattCharacteristic,
} from '@shared/bluetooth/gatt';
import { attributeName } from '@shared/bluetooth/names';
import { shortUuid } from '@shared/bluetooth/uuids';
import { decodeValue } from '@shared/bluetooth/values';
import { toHex } from '@shared/nfc/bytes';
import type { BleDescription } from '@shared/peripherals/ble';
import type { PeripheralProps } from '../peripheral-store';
import { control } from '../requests';
import { connect, disconnect, read, subscribe, useGattSession, write } from './gatt-client';
import './tools.css';
import { ValueRow, type Outcome } from './ValueRow';

const PHASES = { closed: 'Not connected', connecting: 'Connecting…', connected: 'Connected' };
/** Every peripheral has these, so they start folded. */
const GENERIC_SERVICES = ['1800', '1801'];

const inWords = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function nameOf(uuid: string, noun: string): string {
  const name = attributeName(uuid);
  return name === shortUuid(uuid) ? `${noun} ${name.slice(0, 8)}` : name;
}

function rowOf(spec: string, { uuid, handle }: GattAttribute) {
  return {
    place: { spec, at: handle },
    decode: (value: Uint8Array) => decodeValue(uuid, value)?.text,
  };
}

function Characteristic({
  peripheral: { spec, kind },
  characteristic,
}: PeripheralProps & { characteristic: GattCharacteristic }) {
  const { uuid, handle, properties, descriptors } = characteristic;
  const isOn = useGattSession(spec).subscribed.includes(handle);
  const writes: Record<string, (value: Uint8Array) => Outcome> = {};
  if (properties & Property.write) writes.Write = (value) => write(spec, handle, value, true);
  if (properties & Property.writeWithoutResponse)
    writes.Command = (value) => write(spec, handle, value, false);
  const notifies = properties & (Property.notify | Property.indicate);
  if (kind !== 'real' && (notifies || properties & Property.read)) {
    writes.Set = async (value) => {
      await control(spec, { type: 'set', uuid, value });
      return properties & Property.read ? read(spec, handle) : null;
    };
  }
  return (
    <ValueRow
      {...rowOf(spec, characteristic)}
      name={nameOf(uuid, 'Characteristic')}
      detail={`${shortUuid(uuid)} · ${propertyNames(properties).map(inWords).join(', ')}`}
      read={properties & Property.read ? () => read(spec, handle) : undefined}
      writes={writes}
      subscription={
        notifies ? { isOn, toggle: () => subscribe(spec, characteristic, !isOn) } : undefined
      }
    >
      {descriptors.length > 0 && (
        <details className="descriptors">
          <summary>Descriptors</summary>
          <ul>
            {descriptors.map((each) => (
              <ValueRow
                key={each.handle}
                {...rowOf(spec, each)}
                name={nameOf(each.uuid, 'Descriptor')}
                detail={shortUuid(each.uuid)}
                read={() => read(spec, each.handle)}
                writes={{ Write: (value) => write(spec, each.handle, value, true) }}
              />
            ))}
          </ul>
        </details>
      )}
    </ValueRow>
  );
}

function Advertising({ description, isOpen }: { description: BleDescription; isOpen: boolean }) {
  const { record, connectable } = description.advertisement;
  const {
    name,
    txPower,
    services,
    serviceData = [],
    manufacturerData = [],
  } = parseAdvertising(record);
  const facts = [
    ['Address', description.address],
    ['Name', name],
    ['Connectable', connectable ? 'Yes' : 'No'],
    ['Power', txPower === undefined ? undefined : `${txPower} dBm`],
    ['Services', services?.map(attributeName).join(', ')],
    ...serviceData.map(({ uuid, data }) => [attributeName(uuid), toHex(data, ' ')]),
    ...manufacturerData.map(({ company, data }) => [
      `Company 0x${toHex([company >> 8, company])}`,
      toHex(data, ' '),
    ]),
    ['Record', toHex(record, ' ')],
  ].filter(([, text]) => text);
  return (
    <details className="branch" open={isOpen}>
      <summary>Advertising</summary>
      <dl className="facts">
        {facts.map(([term, text], index) => (
          <div key={index}>
            <dt>{term}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

export function GattTree({ peripheral }: PeripheralProps) {
  const { spec, description, devices, isOpenForTools } = peripheral;
  const { phase, services, problem } = useGattSession(spec);
  return (
    <>
      <div className="panel-row tool-row">
        <span className="hint spacer">
          {PHASES[phase]}
          {phase === 'connected' && devices.length > 0 && '. Apps share its subscriptions'}
        </span>
        {(phase !== 'closed' || isOpenForTools) && (
          <button className="small" onClick={() => disconnect(spec)}>
            {phase === 'closed' ? 'Close' : 'Disconnect'}
          </button>
        )}
        {phase === 'closed' && (
          <button className="small primary" onClick={() => void connect(spec)}>
            Connect
          </button>
        )}
      </div>
      {problem && (
        <p className="trouble" role="alert">
          {problem}
        </p>
      )}
      <div className="panel-content tree">
        {description && 'advertisement' in description && (
          <Advertising description={description} isOpen={phase !== 'connected'} />
        )}
        {services.map(({ uuid, handle, characteristics }) => (
          <details
            key={handle}
            className="branch"
            open={!GENERIC_SERVICES.includes(shortUuid(uuid))}
          >
            <summary>
              {nameOf(uuid, 'Service')} <small>{shortUuid(uuid)}</small>
            </summary>
            <ul>
              {characteristics.map((each) => (
                <Characteristic key={each.handle} peripheral={peripheral} characteristic={each} />
              ))}
            </ul>
          </details>
        ))}
      </div>
    </>
  );
}
