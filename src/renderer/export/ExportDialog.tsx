import { useEffect, useRef, useState, type SyntheticEvent } from 'react';
import { EXPORT_FORMATS, type ExportFormat } from '@shared/session/export';
import type { OpenedSession } from '@shared/session/playback-protocol';
import { Modal } from '../ui/Modal';
import { endExport, runExport, useExport } from './export-store';
import './export.css';

const FORMATS: Record<ExportFormat, { title: string; detail: string }> = {
  mp4: { title: 'Video', detail: 'One screen, or the whole bench with labels' },
  html: { title: 'Report', detail: 'One page with differences, steps, problems and logs' },
  pcapng: { title: 'Packet capture', detail: 'USB and BLE traffic, for Wireshark' },
  json: { title: 'Trace', detail: 'Frames, lifecycle and traffic, for Perfetto' },
  yaml: { title: 'Flow', detail: 'The steps, for dreamlab run --flow' },
};

const millisOf = (seconds: string) => (seconds === '' ? undefined : Number(seconds) * 1000);

interface Props {
  session: OpenedSession;
  onClose(): void;
}

export function ExportDialog({ session, onClose }: Props) {
  const [format, setFormat] = useState<ExportFormat>('mp4');
  const [device, setDevice] = useState('');
  const [range, setRange] = useState({ from: '', to: '' });
  const [messages, setMessages] = useState<{ tone: string; texts: string[] } | null>(null);
  const { fraction } = useExport();
  const isRunning = fraction !== null;
  const hasRange = format !== 'yaml';
  const ends = { from: '0', to: ((session.end - session.start) / 1000).toFixed(1) };
  const cancelButton = useRef<HTMLButtonElement>(null);
  useEffect(() => endExport, []);

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    setMessages(null);
    // Every other control is about to be disabled.
    cancelButton.current?.focus();
    const times = hasRange ? { from: millisOf(range.from), to: millisOf(range.to) } : {};
    const result = await runExport(session.name, {
      format,
      devices: device ? [device] : [],
      ...times,
    });
    if (!result) return;
    if ('refusal' in result) setMessages({ tone: 'error', texts: [result.refusal] });
    else if (result.warnings.length === 0) onClose();
    else setMessages({ tone: 'warning', texts: ['The file was exported.', ...result.warnings] });
  }

  return (
    <Modal title="Export" onClose={onClose}>
      <form className="export" onSubmit={(event) => void submit(event)}>
        <fieldset disabled={isRunning} aria-label="Format">
          {EXPORT_FORMATS.map((each) => (
            <label key={each} className="export-format">
              <input
                type="radio"
                name="format"
                checked={each === format}
                data-first={each === format || undefined}
                onChange={() => setFormat(each)}
              />
              <strong>{FORMATS[each].title}</strong>
              <code className="muted">.{each}</code>
              <span className="muted">{FORMATS[each].detail}</span>
            </label>
          ))}
        </fieldset>
        <fieldset disabled={isRunning} className="export-scope" aria-label="Part of the session">
          <label>
            Devices
            <select value={device} onChange={({ target }) => setDevice(target.value)}>
              <option value="">All</option>
              {session.devices.map(({ id, name }, index) => (
                <option key={id} value={index + 1}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          {(['from', 'to'] as const).map((end) => (
            <label key={end}>
              {end === 'from' ? 'From (s)' : 'To (s)'}
              <input
                type="number"
                min={0}
                step="any"
                disabled={!hasRange}
                placeholder={ends[end]}
                value={range[end]}
                onChange={({ target }) => setRange({ ...range, [end]: target.value })}
              />
            </label>
          ))}
        </fieldset>
        {messages && (
          <div role="alert" className={`export-${messages.tone}`}>
            {messages.texts.map((text) => (
              <p key={text}>{text}</p>
            ))}
          </div>
        )}
        <footer>
          {isRunning && (
            <>
              <progress aria-label="Export progress" value={fraction} />
              <span className="muted">{Math.floor(fraction * 100)}%</span>
            </>
          )}
          <button ref={cancelButton} type="button" onClick={isRunning ? endExport : onClose}>
            {isRunning ? 'Cancel' : 'Close'}
          </button>
          <button className="primary" disabled={isRunning}>
            Export
          </button>
        </footer>
      </form>
    </Modal>
  );
}
