import { Plug, Unplug } from 'lucide-react';
import { deviceName } from '../../device/names';
import { useBench, useSelectedDevice } from '../../lab/bench-store';
import { tell } from '../../lab/connection';
import { IconButton } from '../../ui/IconButton';
import { dragSource } from '../devices/drag';
import { BUSES, conditionOf, countOf } from '../labels';
import { inspect, type PeripheralProps } from '../peripheral-store';
import { Signal } from './Signal';

function AttachButton({ peripheral: { spec, name, devices } }: PeripheralProps) {
  const selected = useSelectedDevice();
  if (!selected) return null;
  const isOn = devices.some(({ device }) => device === selected.id);
  return (
    <IconButton
      icon={isOn ? Unplug : Plug}
      label={
        isOn
          ? `Detach ${name} from ${deviceName(selected)}`
          : `Attach ${name} to ${deviceName(selected)}`
      }
      onClick={() => tell({ type: isOn ? 'detach' : 'attach', spec, device: selected.id })}
    />
  );
}

export function PeripheralRow({ peripheral }: PeripheralProps) {
  const { spec, name, bus, kind, devices, isOpenForTools } = peripheral;
  const first = useBench((bench) => bench.devices.find(({ id }) => id === devices[0]?.device));
  const { Icon, label } = BUSES[bus];
  const isLink = kind === 'link';
  const condition = conditionOf(peripheral);
  const owner = first && deviceName(first);
  const users = devices.length > 1 ? countOf(devices.length, 'device') : owner;
  const state = condition ?? (isLink ? null : users) ?? (isOpenForTools ? 'open' : null);
  return (
    <li className="peripheral" aria-label={name} {...(!isLink && dragSource(spec))}>
      <button
        className="peripheral-name"
        title={`${label} · ${spec}`}
        data-spec={spec}
        onClick={() => inspect(spec)}
      >
        <Icon />
        <span>{isLink ? `${owner} to ${name}` : name}</span>
      </button>
      {state && <span className={condition ? 'tag troubled' : 'tag'}>{state}</span>}
      <Signal peripheral={peripheral} />
      {isLink ? (
        <IconButton
          icon={Unplug}
          label={`Part ${owner} from ${name}`}
          onClick={() => tell({ type: 'detach', spec })}
        />
      ) : (
        <AttachButton peripheral={peripheral} />
      )}
    </li>
  );
}
