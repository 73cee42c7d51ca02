import type { PeripheralState } from '@shared/peripherals/protocol';
import type { PeripheralProps } from '../peripheral-store';

/** The strength, in dBm, from which each bar is lit. */
const BARS = [-95, -82, -70, -58];

export function strengthOf({ rssi, description }: PeripheralState): number | null {
  return (
    rssi ?? (description && 'advertisement' in description ? description.advertisement.rssi : null)
  );
}

export function Signal({ peripheral }: PeripheralProps) {
  const rssi = strengthOf(peripheral);
  if (rssi === null || peripheral.faults.outOfRange) return null;
  return (
    <span className="signal" title="Signal strength">
      {BARS.map((least) => (
        <i key={least} data-lit={rssi >= least} />
      ))}
      {rssi} dBm
    </span>
  );
}
