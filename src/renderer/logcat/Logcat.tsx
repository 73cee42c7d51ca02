import { Download, Eraser } from 'lucide-react';
import { useMemo } from 'react';
import { create } from 'zustand';
import type { LogPriority } from '@shared/device-protocol';
import type { DeviceState } from '@shared/lab-protocol';
import { formatLogLine } from '@shared/log-format';
import { deviceName } from '../device/names';
import { tell } from '../lab/connection';
import { useIsRecorded } from '../playback/session-store';
import { useRecordedLog } from '../playback/use-recorded-log';
import { IconButton } from '../ui/IconButton';
import { saveFile } from '../ui/save-file';
import './logcat.css';
import { LogList } from './LogList';
import { useLog, type NumberedLine } from './use-log';

const PRIORITIES = 'VDIWEF';
const LEVELS = { V: 'Verbose', D: 'Debug', I: 'Info', W: 'Warning', E: 'Error' };

/** The filter stays as the user goes from one device to another. */
const useFilter = create(() => ({ least: 'V' as LogPriority, text: '' }));

type Props = { device: DeviceState };

function LiveLog({ device }: Props) {
  const clear = () => tell({ type: 'clearLog', device: device.id });
  return <Log device={device} log={useLog(device.id)} clear={clear} />;
}

function RecordedLog({ device }: Props) {
  return <Log device={device} log={useRecordedLog(device.id)} />;
}

export function Logcat({ device }: Props) {
  return useIsRecorded() ? <RecordedLog device={device} /> : <LiveLog device={device} />;
}

function Log({ device, log, clear }: Props & { log: NumberedLine[]; clear?(): void }) {
  const { least, text } = useFilter();
  const lines = useMemo(() => {
    const wanted = text.trim().toLowerCase();
    return log.filter(
      ({ priority, tag, message }) =>
        PRIORITIES.indexOf(priority) >= PRIORITIES.indexOf(least) &&
        (!wanted || `${tag} ${message}`.toLowerCase().includes(wanted)),
    );
  }, [log, least, text]);
  const save = () =>
    saveFile(deviceName(device), 'log', new Blob(lines.map((line) => `${formatLogLine(line)}\n`)));

  return (
    <>
      <div className="panel-row log-filter">
        <input
          type="search"
          aria-label="Filter"
          placeholder="Filter"
          value={text}
          onChange={({ target }) => useFilter.setState({ text: target.value })}
        />
        <select
          aria-label="Lowest level"
          value={least}
          onChange={({ target }) => useFilter.setState({ least: target.value as LogPriority })}
        >
          {Object.entries(LEVELS).map(([priority, name]) => (
            <option key={priority} value={priority}>
              {name}
            </option>
          ))}
        </select>
        <IconButton icon={Download} label="Save these lines" onClick={save} />
        {clear && <IconButton icon={Eraser} label="Clear the log" onClick={clear} />}
      </div>
      {lines.length > 0 ? (
        <LogList lines={lines} />
      ) : (
        <p className="panel-note">
          {log.length > 0 ? 'No line matches the filter.' : 'Nothing is logged yet.'}
        </p>
      )}
    </>
  );
}
