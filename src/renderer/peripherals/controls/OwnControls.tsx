import { Camera } from 'lucide-react';
import { useState, type ComponentType } from 'react';
import { create } from 'zustand';
import type { BusName } from '@shared/peripherals/buses';
import { strengthOf } from '../list/Signal';
import type { PeripheralProps } from '../peripheral-store';
import { control } from '../requests';
import { BytesForm } from '../tools/BytesForm';
import { CarKitControls } from './CarKitControls';
import './controls.css';
import { GamepadControls } from './GamepadControls';
import { Slider } from './Slider';
import { TagControls } from './TagControls';

type Controls = ComponentType<PeripheralProps>;

const RESTING_PULSE = 72;
/** What this window last set. Until then the pulse wanders. */
const usePulse = create<number | null>(() => null);

function RadioControls({ peripheral }: PeripheralProps) {
  const { spec } = peripheral;
  return (
    <>
      <Slider
        label="Signal"
        min={-100}
        max={-30}
        value={strengthOf(peripheral) ?? -100}
        describe={(rssi) => `${rssi} dBm`}
        onChange={(rssi) => void control(spec, { type: 'rssi', rssi })}
      />
      <button className="small" onClick={() => void control(spec, { type: 'disconnect' })}>
        End the connection
      </button>
    </>
  );
}

function HeartRateControls({ peripheral }: PeripheralProps) {
  const pulse = usePulse();
  const set = (beatsPerMinute: number) => {
    usePulse.setState(beatsPerMinute, true);
    void control(peripheral.spec, { type: 'pulse', beatsPerMinute });
  };
  return (
    <>
      <Slider
        label="Pulse"
        min={30}
        max={220}
        value={pulse ?? RESTING_PULSE}
        describe={(value) => (pulse === null ? 'not set' : `${value} bpm`)}
        onChange={set}
      />
      <RadioControls peripheral={peripheral} />
    </>
  );
}

function CameraControls({ peripheral: { spec } }: PeripheralProps) {
  const [handle, setHandle] = useState<unknown>(null);
  return (
    <div className="control-row">
      <button onClick={() => void control(spec, { type: 'capture' }).then(setHandle)}>
        <Camera /> Take a picture
      </button>
      <span className="hint" role="status">
        {typeof handle === 'number' && `Stored as object ${handle}`}
      </span>
    </div>
  );
}

function PortControls({ peripheral: { spec, phase } }: PeripheralProps) {
  if (phase !== 'open')
    return <p className="hint">Attach it or open it, and you can have it send bytes.</p>;
  return (
    <BytesForm
      label="Bytes for the port to send"
      startsAsText
      actions={{ Send: (data) => control(spec, { type: 'send', data }) }}
    />
  );
}

const OF_BUILT_IN: Record<string, Controls | undefined> = {
  'virtual:heart-rate': HeartRateControls,
  'virtual:mtp-camera': CameraControls,
};

const OF_BUS: Partial<Record<BusName, Controls>> = {
  ble: RadioControls,
  serial: PortControls,
  nfc: TagControls,
  input: GamepadControls,
  avrcp: CarKitControls,
};

/** What a person would do to the thing itself, if it were real. */
export function OwnControls({ peripheral }: PeripheralProps) {
  const { spec, bus, kind } = peripheral;
  const Own = OF_BUILT_IN[spec] ?? OF_BUS[bus];
  if (!Own || kind === 'real' || kind === 'link') return null;
  return (
    <section aria-label="Controls">
      <h3>Controls</h3>
      <Own peripheral={peripheral} />
    </section>
  );
}
