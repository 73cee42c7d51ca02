import { Ban, BatteryWarning, Bug, Construction, Copy, Hourglass, X, Zap } from 'lucide-react';
import { useState } from 'react';
import type { DeviceState, Report } from '@shared/lab-protocol';
import { deviceName } from '../device/names';
import { useAppLabel } from '../lab/bench-store';
import { tell } from '../lab/connection';
import { showError } from '../notices/notice-store';
import { SaveCrashButton } from '../recording/SaveCrashButton';
import { useIsRecorded } from '../playback/session-store';
import { IconButton } from '../ui/IconButton';
import { Modal } from '../ui/Modal';
import './reports.css';

const KINDS = {
  crashed: { Icon: Bug, title: (app: string) => `${app} crashed` },
  anr: { Icon: Hourglass, title: (app: string) => `${app} is not responding` },
  unsupported: { Icon: Construction, title: () => 'A gap in Dreamlab' },
  refused: { Icon: Ban, title: (app: string) => `${app} cannot run here` },
  dreamStopped: { Icon: BatteryWarning, title: (app: string) => `${app} was stopped` },
  fault: { Icon: Zap, title: () => 'The device failed' },
};

function Summary({ report, app }: { report: Report; app: string }) {
  const [, code, reason] = /^(INSTALL_\w+): (.*)/.exec(report.summary) ?? [];
  return (
    <>
      <p className="report-summary">{reason ?? report.summary}</p>
      {code && <code className="muted">{code}</code>}
      {report.kind === 'unsupported' && (
        <p className="muted">{app} was stopped, through no fault of its own.</p>
      )}
      {report.hint && <p className="report-hint">{report.hint}</p>}
    </>
  );
}

function copy({ summary, hint, stack }: Report): void {
  navigator.clipboard
    .writeText([summary, hint, stack].filter(Boolean).join('\n\n'))
    .catch(() => showError('The browser did not allow copying. Select the text instead.'));
}

/** Says on a device why an app stopped or did not start. */
export function ReportCard({ device, report }: { device: DeviceState; report: Report }) {
  const app = useAppLabel(report.package);
  const [isExpanded, setExpanded] = useState(false);
  const [isHidden, setHidden] = useState(false);
  const isLive = !useIsRecorded();
  const { Icon } = KINDS[report.kind];
  const title = KINDS[report.kind].title(app);
  const { id } = device;
  const stop = () => tell({ type: 'forceStop', device: id, package: report.package });
  const dismiss = () =>
    isLive ? tell({ type: 'dismissReport', device: id, report: report.id }) : setHidden(true);
  const isStopped = isLive && device.phase === 'stopped';
  if (isHidden) return null;
  return (
    <div className={`report ${report.kind}`} role="alert">
      <header>
        <Icon />
        <h3>{title}</h3>
        {!isStopped && <IconButton icon={X} label="Dismiss" onClick={dismiss} />}
      </header>
      <div className="report-body">
        <Summary report={report} app={app} />
        {report.kind === 'crashed' && (
          <pre>{report.stack.replace(/^.*\n/, '').replace(/^\s+/gm, '')}</pre>
        )}
      </div>
      <footer>
        {isLive && report.kind === 'anr' && (
          <button className="danger" onClick={stop}>
            Stop
          </button>
        )}
        {isStopped && (
          <button onClick={() => tell({ type: 'restartDevice', device: id })}>Restart</button>
        )}
        {report.stack && <button onClick={() => setExpanded(true)}>Full stack</button>}
        {report.kind !== 'refused' && report.kind !== 'dreamStopped' && (
          <SaveCrashButton device={id} />
        )}
      </footer>
      {isExpanded && (
        <Modal wide title={`${title} on ${deviceName(device)}`} onClose={() => setExpanded(false)}>
          <Summary report={report} app={app} />
          <pre className="stack" tabIndex={0}>
            {report.stack}
          </pre>
          <footer>
            <button onClick={() => copy(report)}>
              <Copy /> Copy
            </button>
          </footer>
        </Modal>
      )}
    </div>
  );
}
