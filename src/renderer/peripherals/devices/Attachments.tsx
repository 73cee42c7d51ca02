import { X } from 'lucide-react';
import type { PeripheralState } from '@shared/peripherals/protocol';
import { tell } from '../../lab/connection';
import { useIsRecorded } from '../../playback/session-store';
import { BUSES, conditionOf, countOf, roleOf } from '../labels';
import {
  inspect,
  showDifferences,
  usePeripherals,
  type PeripheralProps,
} from '../peripheral-store';
import './attachments.css';
import { dragSource } from './drag';

const ROW_HEIGHT = 24;

/** The room that each device needs under its name for what is attached. */
export function useAttachmentRoom(): number {
  const isLive = !useIsRecorded();
  return usePeripherals(({ peripherals }) =>
    isLive && peripherals.some(({ devices }) => devices.length > 0) ? ROW_HEIGHT : 0,
  );
}

function Chip({ peripheral, use }: PeripheralProps & { use: PeripheralState['devices'][number] }) {
  const { spec, name, bus, kind, devices } = peripheral;
  const { device, drives, differences } = use;
  const { Icon, label } = BUSES[bus];
  const condition = conditionOf(peripheral);
  const role = devices.length > 1 ? roleOf(peripheral, drives) : null;
  const note = condition?.toLowerCase() ?? role;
  const differed = `${countOf(differences, 'write')} differed from the driver’s`;
  return (
    <li data-state={condition ? 'troubled' : role} {...(kind !== 'link' && dragSource(spec))}>
      <button
        title={[name, label, role, condition].filter(Boolean).join(' · ')}
        onClick={() => inspect(spec)}
      >
        <Icon />
        <span>{name}</span>
        {note && <em>{note}</em>}
      </button>
      {differences > 0 && (
        <button
          className="differences"
          title={differed}
          aria-label={differed}
          onClick={() => showDifferences(spec)}
        >
          ≠{differences > 99 ? '99+' : differences}
        </button>
      )}
      <button
        title="Detach"
        aria-label={`Detach ${name}`}
        onClick={() => tell({ type: 'detach', spec, device })}
      >
        <X />
      </button>
    </li>
  );
}

/** What is attached to one device. */
export function Attachments({ device }: { device: number }) {
  const peripherals = usePeripherals((state) => state.peripherals);
  const chips = peripherals.flatMap((peripheral) => {
    const use = peripheral.devices.find((each) => each.device === device);
    return use ? <Chip key={peripheral.spec} peripheral={peripheral} use={use} /> : [];
  });
  if (chips.length === 0) return null;
  return (
    <ul className="attachments" aria-label="Attached">
      {chips}
    </ul>
  );
}
