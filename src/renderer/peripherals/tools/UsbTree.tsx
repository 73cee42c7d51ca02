import { useEffect, useState } from 'react';
import { readableText } from '@shared/bluetooth/values';
import { descriptorTree, type DescriptorNode } from '@shared/usb/descriptor-tree';
import { DIRECTION_IN } from '@shared/usb/descriptors';
import { serialUsbDescription } from '@shared/usb/serial-devices';
import type { PeripheralProps } from '../peripheral-store';
import { control } from '../requests';
import { OpenRow } from './OpenRow';
import './tools.css';
import {
  controlTransfer,
  pollEndpoint,
  readEndpoint,
  writeEndpoint,
  type Endpoint,
} from './usb-client';
import { ValueRow } from './ValueRow';

type NodeProps = PeripheralProps & { node: DescriptorNode };

function EndpointRow({
  peripheral: { spec, kind },
  node,
  endpoint,
}: NodeProps & { endpoint: Endpoint }) {
  const [polling, setPolling] = useState<AbortController | null>(null);
  useEffect(() => () => polling?.abort(), [polling]);
  const { address } = endpoint;
  const row = {
    place: { spec, at: address },
    name: node.label,
    detail: node.detail,
    decode: readableText,
  };
  if (!(address & DIRECTION_IN))
    return <ValueRow {...row} writes={{ Write: (data) => writeEndpoint(spec, endpoint, data) }} />;
  const toggle = async () => {
    const started = polling ? null : new AbortController();
    setPolling(started);
    if (!started) return null;
    const problem = await pollEndpoint(spec, endpoint, started.signal);
    setPolling((present) => (present === started ? null : present));
    return problem;
  };
  const queue = (data: Uint8Array) =>
    control(spec, { type: 'send', endpoint: address, data }).then(() => null);
  return (
    <ValueRow
      {...row}
      read={() => readEndpoint(spec, endpoint)}
      writes={kind === 'file' ? { Queue: queue } : {}}
      subscription={{ isOn: polling !== null, toggle }}
    />
  );
}

function Node({ peripheral, node }: NodeProps) {
  const { label, detail, endpoint, children } = node;
  if (endpoint && peripheral.bus === 'usb')
    return <EndpointRow peripheral={peripheral} node={node} endpoint={endpoint} />;
  const text = (
    <>
      {label} <small>{detail}</small>
    </>
  );
  if (children.length === 0) return <li className="leaf">{text}</li>;
  return (
    <li>
      <details className="branch" open>
        <summary>{text}</summary>
        <ul>
          {children.map((child, index) => (
            <Node key={index} peripheral={peripheral} node={child} />
          ))}
        </ul>
      </details>
    </li>
  );
}

/** A USB device's descriptors, or those that a serial port shows to apps. */
export function UsbTree({ peripheral }: PeripheralProps) {
  const { spec, name, bus, description } = peripheral;
  const usb =
    description &&
    ('face' in description
      ? serialUsbDescription(description, name)
      : 'descriptors' in description && description);
  return (
    <>
      {(bus === 'usb' || !usb) && (
        <OpenRow peripheral={peripheral} sharing="What you read, the app does not get" />
      )}
      {usb ? (
        <ul className="panel-content tree">
          <Node peripheral={peripheral} node={descriptorTree(usb)} />
          {bus === 'usb' ? (
            <ValueRow
              place={{ spec, at: 0 }}
              name="Control endpoint"
              detail="a setup packet of 8 bytes, then any data"
              writes={{ Transfer: (bytes) => controlTransfer(spec, bytes) }}
            />
          ) : (
            <li className="hint">
              Apps see this when the port is attached as a USB serial device.
            </li>
          )}
        </ul>
      ) : (
        <p className="panel-note">Open it to read its descriptors.</p>
      )}
    </>
  );
}
