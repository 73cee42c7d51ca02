/** The commands with which the lab looks at a device's processes, and ends them. */
import type { CommandReply, DeviceCommand } from '@shared/device-protocol';
import type {
  ImportanceName,
  ProcessCommands,
  ProcessList,
  ServiceSummary,
} from '@shared/process-protocol';
import { clock } from '@vm';
import type { ServiceRecord } from '../services/ServiceRecord';
import type { System } from '../System';
import { Rank } from './Importance';

const MODES = ['sticky compatibility', 'sticky', 'not sticky', 'redeliver intent'] as const;
const DUMP_TIMEOUT = 5000;

function describeService(record: ServiceRecord): ServiceSummary {
  return {
    component: record.toString(),
    started: record.started,
    lastStartId: record.lastStartId,
    mode: record.started && record.mode !== null ? MODES[record.mode] : null,
    foreground: record.foreground,
    clients: record.connections.map(({ client }) => client.app.process.name),
  };
}

function listProcesses({ importance, services }: System): ProcessList {
  const records = [...services.records];
  const names = Object.keys(Rank) as ImportanceName[];
  return {
    processes: [...importance.ranks()]
      .filter(([app]) => app.owner)
      .map(([app, rank]) => ({
        pid: app.process.pid,
        name: app.process.name,
        package: app.packageName,
        isolated: app.isolated,
        importance: names.find((name) => Rank[name] === rank) ?? 'cached',
        activities: importance
          .activitiesOf(app)
          .toReversed()
          .flatMap(({ component, reached }) =>
            reached === 'destroyed'
              ? []
              : { component: component.flattenToShortString(), stage: reached },
          ),
        services: records.filter(({ runner }) => runner?.app === app).map(describeService),
      })),
    restarting: records.filter(({ restart }) => restart).map(describeService),
  };
}

function killProcess(system: System, pid: number): CommandReply<'killProcess'> {
  const app = system.processes.all.find((each) => each.owner && each.process.pid === pid);
  if (app) system.memory.kill(app, 'killed by the user');
  return { error: app ? null : `No app has a process ${pid}` };
}

function dumpService(
  system: System,
  { component, args = [] }: DeviceCommand<'dumpService'>,
  reply: (result: CommandReply<'dumpService'>) => void,
): void {
  const runner = [...system.services.records].find(
    (each) => each.toString() === component || each.component.flattenToString() === component,
  )?.runner;
  if (!runner) return reply({ text: null, error: `The service ${component} is not running` });
  const { endListeners } = runner.app;
  const finish = (result: CommandReply<'dumpService'>) => {
    timer.cancel();
    if (endListeners.delete(died)) reply(result);
  };
  const died = () =>
    finish({ text: null, error: `The process of ${component} died during the dump` });
  const timer = clock.schedule(clock.uptime() + DUMP_TIMEOUT, () =>
    finish({
      text: null,
      error: `${component} did not finish its dump in ${DUMP_TIMEOUT / 1000} s`,
    }),
  );
  endListeners.add(died);
  runner.dump(args, (text) => clock.schedule(clock.uptime(), () => finish({ text, error: null })));
}

type ProcessCommand = DeviceCommand<keyof ProcessCommands>;

export function isProcessCommand(command: DeviceCommand): command is ProcessCommand {
  return ['processes', 'killProcess', 'lowMemory', 'dumpService'].includes(command.type);
}

export function handleProcessCommand(
  system: System,
  command: ProcessCommand,
  reply: (result: unknown) => void,
): void {
  switch (command.type) {
    case 'processes':
      return reply(listProcesses(system));
    case 'killProcess':
      return reply(killProcess(system, command.pid));
    case 'lowMemory':
      return reply({ killed: system.memory.press(command.pressure) });
    case 'dumpService':
      return dumpService(system, command, reply);
  }
}
