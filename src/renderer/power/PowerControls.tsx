import { Hourglass, Power } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import {
  DREAM_TIME_LABELS,
  LOCK_LABELS,
  TIMEOUTS,
  type Charger,
  type Dock,
  type PowerChange,
  type PowerStatus,
} from '@shared/power-protocol';
import { deviceName } from '../device/names';
import { tell } from '../lab/connection';
import './power.css';

const CHARGERS: Record<Charger, string> = {
  none: 'Unplugged',
  usb: 'USB',
  wireless: 'Wireless',
  ac: 'Mains',
};
const DOCKS: Record<Dock, string> = { none: 'None', desk: 'Desk', car: 'Car' };

interface ChoiceProps<Value extends string> {
  label: string;
  labels: Record<Value, string>;
  value: Value;
  choose(value: Value): void;
}

function Choice<Value extends string>({ label, labels, value, choose }: ChoiceProps<Value>) {
  return (
    <label>
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={({ target }) => choose(target.value as Value)}
      >
        {Object.entries<string>(labels).map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

function summaryOf({ screenOn, locked, draw, supply }: PowerStatus, dreaming: boolean): string {
  const state = !screenOn ? 'Asleep' : dreaming ? 'Dreaming' : 'Awake';
  const source = supply > 0 ? `of ${supply} mA` : 'mA from the battery';
  return `${state}${locked ? ', locked' : ''}. Draws ${draw} ${source}.`;
}

export function PowerControls({ device }: { device: DeviceState }) {
  const { power, dreaming } = device.status;
  if (!power) return null;
  const set = (change: PowerChange) => tell({ type: 'power', device: device.id, change });
  // An app may have set a time-out that is none of the usual ones.
  const timeouts: Record<string, string> = {
    [power.timeoutMillis]: `${power.timeoutMillis / 1000} seconds`,
    ...Object.fromEntries(TIMEOUTS),
  };
  return (
    <section aria-label="Power">
      <h3>Power of {deviceName(device)}</h3>
      <p className="muted">{summaryOf(power, dreaming)}</p>
      <div className="power-controls">
        <Choice
          label="Charger"
          labels={CHARGERS}
          value={power.charger}
          choose={(charger) => set({ charger })}
        />
        <Choice label="Dock" labels={DOCKS} value={power.dock} choose={(dock) => set({ dock })} />
        <Choice
          label="Sleep after"
          labels={timeouts}
          value={`${power.timeoutMillis}`}
          choose={(millis) => set({ timeoutMillis: Number(millis) })}
        />
        <Choice
          label="When to daydream"
          labels={DREAM_TIME_LABELS}
          value={power.dreamWhen}
          choose={(dreamWhen) => set({ dreamWhen })}
        />
        <Choice
          label="Screen lock"
          labels={LOCK_LABELS}
          value={power.lock}
          choose={(lock) => set({ lock })}
        />
        <label>
          <span>Battery {power.level}%</span>
          <input
            type="range"
            aria-label="Battery"
            min={0}
            max={100}
            value={power.level}
            onChange={({ target }) => set({ level: target.valueAsNumber })}
          />
        </label>
        <button onClick={() => set({ action: 'button' })}>
          <Power /> Power button
        </button>
        <button title="As if the time-out had passed" onClick={() => set({ action: 'idle' })}>
          <Hourglass /> Go idle
        </button>
      </div>
      {power.wakeLocks.map((lock, index) => (
        <p key={index} className="muted">
          Wake lock <code>{lock.tag}</code> of {lock.package}
        </p>
      ))}
    </section>
  );
}
