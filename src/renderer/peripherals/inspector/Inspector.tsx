import { ArrowLeft, Trash2 } from 'lucide-react';
import { lazy, Suspense, useState, type ComponentType } from 'react';
import type { PeripheralState } from '@shared/peripherals/protocol';
import { IconButton } from '../../ui/IconButton';
import { OwnControls } from '../controls/OwnControls';
import { dragSource } from '../devices/drag';
import { removePeripheralFile } from '../files';
import { BUSES } from '../labels';
import { Signal } from '../list/Signal';
import { inspect, type PeripheralProps } from '../peripheral-store';
import { GattTree } from '../tools/GattTree';
import { UsbTree } from '../tools/UsbTree';
import { CloneButton } from './CloneButton';
import { DeviceRoles } from './DeviceRoles';
import { FaultControls } from './FaultControls';
import './inspector.css';

const SerialTerminal = lazy(() => import('../tools/SerialTerminal'));

function Overview({ peripheral }: PeripheralProps) {
  return (
    <div className="panel-content">
      <DeviceRoles peripheral={peripheral} />
      <OwnControls peripheral={peripheral} />
      <FaultControls peripheral={peripheral} />
    </div>
  );
}

function pagesOf({ bus }: PeripheralState): Record<string, ComponentType<PeripheralProps>> {
  if (bus === 'ble') return { Overview, GATT: GattTree };
  if (bus === 'usb') return { Overview, Descriptors: UsbTree };
  if (bus === 'serial') return { Overview, Terminal: SerialTerminal, Descriptors: UsbTree };
  return { Overview };
}

/** The keyboard goes on from the row that it came by. */
function backToList(spec: string): void {
  inspect(null);
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>(`[data-spec="${CSS.escape(spec)}"]`)?.focus(),
  );
}

export function Inspector({ peripheral }: PeripheralProps) {
  const { spec, name, bus, kind, trouble, canClone } = peripheral;
  const [shown, setShown] = useState('Overview');
  const pages = pagesOf(peripheral);
  const Page = pages[shown] ?? Overview;
  return (
    <>
      <header className="panel-row inspector-heading">
        <IconButton
          icon={ArrowLeft}
          label="All peripherals"
          autoFocus
          onClick={() => backToList(spec)}
        />
        <div {...(kind !== 'link' && dragSource(spec))}>
          <h2>{name}</h2>
          <code className="muted" title={spec}>
            {BUSES[bus].label} · {spec}
          </code>
        </div>
        {canClone && <CloneButton peripheral={peripheral} />}
        {kind === 'file' && (
          <IconButton
            icon={Trash2}
            label="Remove this file"
            onClick={() => removePeripheralFile(peripheral)}
          />
        )}
      </header>
      {Object.keys(pages).length > 1 && (
        <nav className="panel-row inspector-pages" aria-label="Tools">
          {Object.keys(pages).map((title) => (
            <button
              key={title}
              className="quiet small"
              aria-pressed={title === shown}
              onClick={() => setShown(title)}
            >
              {title}
            </button>
          ))}
          <span className="spacer" />
          <Signal peripheral={peripheral} />
        </nav>
      )}
      {trouble && (
        <p className="trouble" role="status">
          {trouble}
        </p>
      )}
      <Suspense>
        <Page peripheral={peripheral} />
      </Suspense>
    </>
  );
}
