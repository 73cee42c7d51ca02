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
import { SecondScreen } from '../screen/SecondScreen';
import { BodyGrip } from '../tilt/BodyGrip';
import { RestButton } from '../tilt/TiltControls';
import './device.css';
import { DeviceBar } from './DeviceBar';
import { DeviceTraits } from './DeviceTraits';
import { FrameRate } from './FrameRate';
import { deviceName } from './names';
import { DarkScreen } from '../power/DarkScreen';

const PHASES = { starting: 'starting…', installing: 'installing…', stopped: 'stopped' };

function outlineOf({ shape, scale, x, y, slot }: Placement): CSSProperties {
  const [width, height] = [shape.width * scale, shape.height * scale];
  return {
    left: x - width / 2 - slot.left,
    top: y - height / 2 - slot.top,
    width,
    height,
    borderRadius: shape.radius * scale,
  };
}

/** Shows until WebGL has drawn the real body, and where it never does. */
function PlainBody({ placement }: { placement: Placement }) {
  const rim = { borderWidth: 5 * placement.scale, borderColor: placement.shape.finish };
  return <div className="plain-body" style={{ ...outlineOf(placement), ...rim }} />;
}

export function DeviceSlot({ placement }: { placement: Placement }) {
  const { device, slot } = placement;
  const isSelected = useSelectedDevice()?.id === device.id;
  const choose = () => select(device.id);
  const drop = usePeripheralDrop(device.id);
  const isLive = !useIsRecorded();
  const canTilt = isLive && device.profile.form !== 'tv';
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
      {canTilt && <BodyGrip device={device} outline={outlineOf(placement)} />}
      <Screen placement={placement} />
      <SecondScreen placement={placement} />
      {isLive && <DarkScreen device={device} />}
      {report && <ReportCard key={report.id} device={device} report={report} />}
      {canTilt && <RestButton device={device} />}
      <MissedStep device={device} />
      {isLive ? <DeviceBar device={device} /> : <RecordedBar device={device} />}
    </section>
  );
}
