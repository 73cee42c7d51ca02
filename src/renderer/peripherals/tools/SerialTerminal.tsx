import { Eraser } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { LineCoding } from '@shared/peripherals/serial';
import { IconButton } from '../../ui/IconButton';
import { useTheme } from '../../ui/settings';
import type { PeripheralProps } from '../peripheral-store';
import { BytesForm } from './BytesForm';
import { OpenRow } from './OpenRow';
import {
  changeSettings,
  configure,
  ENDINGS,
  prepare,
  settingsOf,
  signal,
  usePortSettings,
  writePort,
} from './port-client';
import { PortScreen } from './PortScreen';
import './tools.css';

const BAUD_RATES = [
  300, 1200, 2400, 4800, 9600, 19_200, 31_250, 38_400, 57_600, 74_880, 115_200, 230_400, 250_000,
  460_800, 921_600, 1_000_000, 2_000_000,
];
const FRAMES: Record<string, Omit<LineCoding, 'baudRate'>> = {
  '8N1': { dataBits: 8, parity: 'none', stopBits: 1 },
  '8N2': { dataBits: 8, parity: 'none', stopBits: 2 },
  '8E1': { dataBits: 8, parity: 'even', stopBits: 1 },
  '8O1': { dataBits: 8, parity: 'odd', stopBits: 1 },
  '7E1': { dataBits: 7, parity: 'even', stopBits: 1 },
  '7O1': { dataBits: 7, parity: 'odd', stopBits: 1 },
};

const frameName = ({ dataBits, parity, stopBits }: LineCoding) =>
  `${dataBits}${parity[0].toUpperCase()}${stopBits}`;

function LineSettings({ spec }: { spec: string }) {
  const settings = usePortSettings(spec);
  const { coding } = settings;
  return (
    <div className="panel-row tool-row">
      <select
        className="small spacer"
        aria-label="Baud rate"
        value={coding?.baudRate ?? ''}
        onChange={({ target }) =>
          configure(spec, { ...(coding ?? FRAMES['8N1']), baudRate: Number(target.value) })
        }
      >
        {!coding && <option value="">Set the baud rate…</option>}
        {BAUD_RATES.map((rate) => (
          <option key={rate} value={rate}>
            {rate} baud
          </option>
        ))}
      </select>
      {coding && (
        <select
          className="small"
          aria-label="Data bits, parity and stop bits"
          value={frameName(coding)}
          onChange={({ target }) => configure(spec, { ...coding, ...FRAMES[target.value] })}
        >
          {Object.keys(FRAMES).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      {(['dtr', 'rts'] as const).map((line) => (
        <button
          key={line}
          className="small"
          aria-pressed={settings[line]}
          onClick={() => signal(spec, { [line]: !settings[line] })}
        >
          {line.toUpperCase()}
        </button>
      ))}
    </div>
  );
}

export default function SerialTerminal({ peripheral }: PeripheralProps) {
  const { spec, phase, isOpenForTools } = peripheral;
  const { ending, echoes, problem } = usePortSettings(spec);
  const element = useRef<HTMLDivElement>(null);
  const screen = useRef<PortScreen>(null);
  const theme = useTheme();

  useEffect(() => {
    let isWanted = true;
    // The screen measures its font once.
    void document.fonts.load('12px Code').finally(() => {
      if (!isWanted || !element.current) return;
      const { terminal } = (screen.current = new PortScreen(element.current, spec));
      terminal.onData((typed) => {
        const settings = settingsOf(spec);
        if (settings.echoes) terminal.write(typed.replaceAll('\r', '\r\n'));
        writePort(spec, new TextEncoder().encode(typed.replaceAll('\r', ENDINGS[settings.ending])));
      });
    });
    return () => {
      isWanted = false;
      screen.current?.dispose();
      screen.current = null;
    };
  }, [spec]);
  useEffect(() => screen.current?.applyTheme(), [theme]);

  const isOpen = isOpenForTools && phase === 'open';
  const wasOpen = useRef(isOpen);
  useEffect(() => {
    if (isOpen && !wasOpen.current) prepare(spec);
    wasOpen.current = isOpen;
  }, [spec, isOpen]);

  return (
    <>
      <OpenRow peripheral={peripheral} sharing="You share this port with an app" />
      {isOpenForTools && <LineSettings spec={spec} />}
      {problem && (
        <p className="trouble" role="alert">
          {problem}
        </p>
      )}
      <div className="port-screen" role="group" aria-label="Terminal">
        <div ref={element} />
      </div>
      <div className="panel-row tool-row">
        <select
          className="small"
          aria-label="What Enter sends"
          value={ending}
          onChange={({ target }) => changeSettings(spec, { ending: target.value as typeof ending })}
        >
          {Object.keys(ENDINGS).map((name) => (
            <option key={name} value={name}>
              Enter: {name}
            </option>
          ))}
        </select>
        <button
          className="small"
          aria-pressed={echoes}
          onClick={() => changeSettings(spec, { echoes: !echoes })}
        >
          Local echo
        </button>
        <span className="spacer" />
        <IconButton
          icon={Eraser}
          label="Clear the terminal"
          onClick={() => screen.current?.terminal.reset()}
        />
      </div>
      <div className="panel-row tool-row">
        <BytesForm label="Bytes to write" actions={{ Write: (data) => writePort(spec, data) }} />
      </div>
    </>
  );
}
