import { AppWindow, Cog, FileText } from 'lucide-react';
import { useState } from 'react';
import type { DeviceState } from '@shared/lab-protocol';
import type { ProcessSummary, ServiceSummary } from '@shared/process-protocol';
import { ask, tell } from '../lab/connection';
import { IconButton } from '../ui/IconButton';
import { Modal } from '../ui/Modal';
import { LowMemory } from './LowMemory';
import { useProcesses } from './use-processes';
import './processes.css';

const shortName = (component: string) => component.slice(component.search(/[^./]*$/));

function stateOf({ started, lastStartId, mode, foreground, clients }: ServiceSummary): string {
  return [
    foreground && 'foreground',
    started && `started, id ${lastStartId}`,
    mode,
    clients.length > 0 && `${clients.length} ${clients.length === 1 ? 'client' : 'clients'}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function ServiceRow({ service, onDump }: { service: ServiceSummary; onDump?(): void }) {
  const name = shortName(service.component);
  return (
    <li>
      <Cog aria-label="Service" />
      <div>
        <span title={service.component}>{name}</span>
        <small title={service.clients.join('\n')}>{stateOf(service)}</small>
      </div>
      {onDump && <IconButton icon={FileText} label={`Dump ${name}`} onClick={onDump} />}
    </li>
  );
}

function ProcessEntry({ device, process }: { device: number; process: ProcessSummary }) {
  const { pid, name, importance, isolated, activities, services } = process;
  const [dump, setDump] = useState<{ component: string; text: string } | null>(null);
  const showDump = async (component: string) => {
    const text = await ask({ type: 'dumpService', device, component });
    if (text !== null) setDump({ component, text });
  };
  return (
    <section aria-label={name}>
      <h3>{name}</h3>
      <div className="process-facts">
        <span className="importance" data-importance={importance}>
          {importance}
        </span>
        <span className="muted">
          pid {pid}
          {isolated && ' · isolated'}
        </span>
        <button onClick={() => tell({ type: 'killProcess', device, pid })}>Kill process</button>
      </div>
      <ul className="components">
        {activities.map(({ component, stage }, index) => (
          <li key={index}>
            <AppWindow aria-label="Activity" />
            <div>
              <span title={component}>{shortName(component)}</span>
              <small>{stage}</small>
            </div>
          </li>
        ))}
        {services.map((service) => (
          <ServiceRow
            key={service.component}
            service={service}
            onDump={() => void showDump(service.component)}
          />
        ))}
      </ul>
      {dump && (
        <Modal title={`Dump of ${shortName(dump.component)}`} wide onClose={() => setDump(null)}>
          <pre className="service-dump">{dump.text}</pre>
        </Modal>
      )}
    </section>
  );
}

export function Processes({ device }: { device: DeviceState }) {
  const list = useProcesses(device);
  return (
    <div className="panel-content">
      <LowMemory device={device.id} />
      {list?.processes.map((process) => (
        <ProcessEntry key={process.pid} device={device.id} process={process} />
      ))}
      {list && list.restarting.length > 0 && (
        <section aria-label="Waiting to restart">
          <h3>Waiting to restart</h3>
          <ul className="components">
            {list.restarting.map((service, index) => (
              <ServiceRow key={index} service={service} />
            ))}
          </ul>
        </section>
      )}
      {list?.processes.length === 0 && <p className="panel-note">No app is running.</p>}
    </div>
  );
}
