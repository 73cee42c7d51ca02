import type { CSSProperties } from 'react';
import type { Placement } from '../bench/layout';
import { DifferenceMark } from '../compare/marks';
import { select, useSelectedDevice } from '../lab/bench-store';
import { MissedStep } from '../mirror/MissedStep';
import { Attachments } from '../peripherals/devices/Attachments';
import { usePeripheralDrop } from '../peripherals/devices/drag';
import { RecordedBar } from '../playback/RecordedBar';
import { useIsRecorded } from '../playback/session-store';
import { ReportCard } from '../reports/ReportCard';
import { Screen } from '../screen/Screen';
import './device.css';
import { DeviceBar } from './DeviceBar';
import { DeviceTraits } from './DeviceTraits';
import { FrameRate } from './FrameRate';
import { deviceName } from './names';
import { DarkScreen } from '../power/DarkScreen';

const PHASES = { starting: 'starting…', installing: 'installing…', stopped: 'stopped' };

/** Shows until WebGL has drawn the real body, and where it never does. */
function PlainBody({ placement: { shape, scale, x, y, slot } }: { placement: Placement }) {
  const [width, height] = [shape.width * scale, shape.height * scale];
  const style: CSSProperties = {
    left: x - width / 2 - slot.left,
    top: y - height / 2 - slot.top,
    width,
    height,
    borderRadius: shape.radius * scale,
    borderWidth: 5 * scale,
    borderColor: shape.finish,
  };
  return <div className="plain-body" style={style} />;
}

export function DeviceSlot({ placement }: { placement: Placement }) {
  const { device, slot } = placement;
  const isSelected = useSelectedDevice()?.id === device.id;
  const choose = () => select(device.id);
  const drop = usePeripheralDrop(device.id);
  const isLive = !useIsRecorded();
  const report = device.reports.at(-1);
  return (
    <section
      className={isSelected ? 'device selected' : 'device'}
      style={slot}
      data-device={device.id}
      aria-label={deviceName(device)}
      onPointerDown={choose}
      onFocus={choose}
      {...(isLive && drop)}
    >
      <header className="device-label">
        <div className="device-name">
          <h2>{deviceName(device)}</h2>
          <DifferenceMark device={device.id} />
        </div>
        {device.phase === 'running' ? (
          isLive && <FrameRate device={device.id} />
        ) : (
          <span className="frame-rate">{PHASES[device.phase]}</span>
        )}
        <DeviceTraits device={device} />
        {isLive && <Attachments device={device.id} />}
      </header>
      <PlainBody placement={placement} />
      <Screen placement={placement} />
      {isLive && <DarkScreen device={device} />}
      {report && <ReportCard key={report.id} device={device} report={report} />}
      <MissedStep device={device} />
      {isLive ? <DeviceBar device={device} /> : <RecordedBar device={device} />}
    </section>
  );
}
