import { Eraser } from 'lucide-react';
import type { Aspect, Finding } from '@shared/compare/report';
import { deviceName } from '../device/names';
import { fullName } from '../device/traits';
import { useBench } from '../lab/bench-store';
import { tell } from '../lab/connection';
import { useIsRecorded } from '../playback/session-store';
import { IconButton } from '../ui/IconButton';
import './compare.css';
import {
  chooseFinding,
  isSame,
  showDetails,
  toggleDevice,
  useComparison,
} from './comparison-store';

const ASPECT_NAMES: Record<Aspect, string> = {
  outcome: 'Outcome',
  step: 'Missed step',
  lifecycle: 'Lifecycle',
  views: 'Content',
  traffic: 'Traffic',
  log: 'Log',
  frames: 'Frame times',
};

const CERTAINTIES = { known: 'Cause', likely: 'Likely cause', unknown: '' };

function Entry({ finding, isFirst }: { finding: Finding; isFirst: boolean }) {
  const isChosen = useComparison(({ chosen }) => isSame(finding, chosen));
  const { step, action, aspect, summary, cause } = finding;
  const isOpen = isFirst || isChosen;
  return (
    <li className={isFirst ? 'finding first' : 'finding'} data-chosen={isChosen}>
      <button
        className="finding-body"
        aria-current={isChosen}
        onClick={() => chooseFinding(finding)}
      >
        {isFirst && <strong className="finding-flag">First difference</strong>}
        <span className="finding-place">
          <span title={action}>{step > 0 ? `Step ${step} · ${action}` : 'At the start'}</span>
          <b>{ASPECT_NAMES[aspect]}</b>
        </span>
        <span className={isOpen ? undefined : 'clamped'}>{summary}</span>
      </button>
      {isOpen && (
        <>
          <p className="finding-cause" data-certainty={cause.certainty}>
            <strong>{CERTAINTIES[cause.certainty]}</strong> {cause.text}
          </p>
          <button className="quiet" onClick={() => showDetails(finding)}>
            Show side by side
          </button>
        </>
      )}
    </li>
  );
}

function Verdict() {
  const { report, progress } = useComparison();
  const { devices, steps, findings } = report;
  if (progress < 1)
    return <p className="panel-note">Reading the recording… {Math.floor(progress * 100)}%</p>;
  if (findings.length > 0) return null;
  return (
    <p className="panel-note">
      {devices.length < 2
        ? 'A comparison needs two devices or more.'
        : steps === 0
          ? 'Nothing to compare yet: the devices have taken no step together. Start an app, or use one with mirrored input.'
          : `The devices behaved alike in ${steps} ${steps === 1 ? 'step' : 'steps'}. Size and theme do not count.`}
    </p>
  );
}

export default function Findings() {
  const devices = useBench((bench) => bench.devices);
  const { report, excluded } = useComparison();
  const isRecorded = useIsRecorded();
  const names = new Map(report.devices.map(({ id, name }) => [id, name]));
  return (
    <>
      <header className="panel-row">
        <h2>Compare</h2>
        {!isRecorded && (
          <IconButton
            icon={Eraser}
            label="Forget the steps so far"
            onClick={() => tell({ type: 'clearComparison' })}
          />
        )}
      </header>
      <div className="compared-devices" role="group" aria-label="Devices to compare">
        {devices.map((device) => (
          <button
            key={device.id}
            title={fullName(device, devices)}
            aria-pressed={!excluded.includes(device.id)}
            onClick={() => toggleDevice(device.id)}
          >
            {names.get(device.id) ?? deviceName(device)}
          </button>
        ))}
      </div>
      <div className="panel-content">
        <Verdict />
        <ul aria-label="Differences">
          {report.findings.map((finding, index) => (
            <Entry
              key={`${finding.step} ${finding.aspect}`}
              finding={finding}
              isFirst={index === 0}
            />
          ))}
        </ul>
      </div>
    </>
  );
}
