/** Reads a flow, and those that it runs. All that is wrong with them is found here, before any run. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { LineCounter, parseAllDocuments } from 'yaml';
import { readUserText } from '../files';
import { InputError } from '../InputError';
import type { Action, Command, Flow } from './flow';
import { besideFlow, LAB_STEPS } from './lab-steps';
import { MAESTRO_STEPS, STEPS_LEFT_OUT } from './maestro-steps';
import { plainWord, Value, type Variables } from './Value';
import { needed, readCondition, readMillis, withEnvironment } from './values';

const READERS = new Map(Object.entries({ ...MAESTRO_STEPS, ...LAB_STEPS }));
const STEP_NAMES = [...READERS.keys(), 'runFlow', 'repeat', 'retry'];
const COMMON_FIELDS = ['label', 'optional', 'waitToSettleTimeoutMs'];
const HEADER_FIELDS = [
  'appId',
  'name',
  'env',
  'tags',
  'properties',
  'jsEngine',
  'onFlowStart',
  'onFlowComplete',
] as const;
/** Aliases and nested flows can multiply a small file without end. */
const MOST_STEPS = 100_000;

function readDocuments(path: string, text: string, variables: Variables): Value[] {
  const lines = new LineCounter();
  // Every value stays text, so that 007 and 1.10 are typed as they are written.
  const options = { schema: 'failsafe', lineCounter: lines, prettyErrors: false };
  return [...parseAllDocuments(text.replace(/\r\n?/g, '\n'), options)]
    .map((document) => {
      const [error] = document.errors;
      if (error) {
        const { line } = lines.linePos(error.pos[0]);
        throw new InputError(`${path}, line ${line}: this is not YAML: ${error.message}`);
      }
      return new Value('A flow', document.contents, { path, document, lines }, variables);
    })
    .filter(({ isEmpty }) => !isEmpty);
}

function unknownStep(key: Value, name: string): InputError {
  if (STEPS_LEFT_OUT.test(name))
    return key.refusal(`Dreamlab does not have Maestro's step "${name}"`);
  const word = plainWord(name);
  const similar =
    STEP_NAMES.find((each) => plainWord(each) === word) ??
    STEP_NAMES.find((each) => word.length > 2 && plainWord(each).startsWith(word.slice(0, 8)));
  return key.refusal(`unknown step "${name}"${similar ? `; did you mean ${similar}?` : ''}`);
}

class FlowReader {
  /** The files that are being read, each by the one before. */
  private readonly chain: string[] = [];
  private count = 0;

  constructor(private readonly app: string) {}

  read(path: string, variables: Variables, caller?: Value): Flow {
    let text: string;
    try {
      text = readUserText(path);
    } catch (error) {
      throw caller?.refusal((error as Error).message) ?? error;
    }
    const identity = realpathSync(path);
    if (caller && this.chain.includes(identity)) throw caller.refusal(`${path} runs itself`);
    this.chain.push(identity);

    const documents = readDocuments(path, text, variables);
    const header = documents[0]?.isMap ? documents.shift() : undefined;
    const fields = header?.fields(HEADER_FIELDS) ?? {};
    if (documents.length === 0)
      throw new InputError(`${path} has no steps: they go in a list, after the header's ---`);
    const stray = documents.find(({ isList }) => !isList);
    if (stray) throw stray.refusal('a flow is a list of steps, each after a dash');

    const own = withEnvironment(variables, fields.env);
    // What the caller or the command line sets comes before the file's own.
    const all = new Map([...own, ...variables]);
    const appId = caller ? undefined : fields.appId?.with(all);
    if (appId && appId.text() !== this.app)
      throw appId.refusal(`this flow is for ${appId.text()}, and the APK is ${this.app}`);
    const commandsIn = (list?: Value) => (list ? this.commands(list.with(all)) : []);
    const flow = {
      path,
      name: fields.name?.with(all).text() ?? basename(path, extname(path)).normalize(),
      commands: [fields.onFlowStart, ...documents].flatMap(commandsIn),
      closing: commandsIn(fields.onFlowComplete),
    };
    this.chain.pop();
    return flow;
  }

  private commands(list: Value): Command[] {
    return list.list().map((item) => {
      if (++this.count > MOST_STEPS) throw item.refusal(`a flow has at most ${MOST_STEPS} steps`);
      if (item.isEmpty || item.isList) throw item.refusal('a step belongs here');
      const [entry, second] = item.isMap
        ? item.entries()
        : [{ key: item, value: item.nothing(item.text()) }];
      if (!entry) throw item.refusal('a step belongs here');
      const { key, value } = entry;
      if (!STEP_NAMES.includes(value.name)) throw unknownStep(key, value.name);
      if (second) {
        throw second.key.refusal(
          `"${second.value.name}" stands beside ${value.name}: indent a field under its step, and give each step its own dash`,
        );
      }
      const settle = value.field('waitToSettleTimeoutMs');
      return {
        action: this.action(value.without(COMMON_FIELDS)),
        title: value.field('label')?.text() ?? value.name,
        place: key.place,
        optional: value.field('optional')?.boolean() ?? false,
        settleMillis: settle && readMillis(settle),
      };
    });
  }

  private action(value: Value): Action {
    const reader = READERS.get(value.name);
    if (reader) return reader(value, this.app);
    if (value.name === 'repeat') {
      const fields = value.fields(['times', 'while', 'commands']);
      needed(fields.times ?? fields.while, value, 'times or while');
      return {
        type: 'repeat',
        commands: this.commands(needed(fields.commands, value, 'commands')),
        times: fields.times?.number(),
        while: fields.while && readCondition(fields.while),
      };
    }
    if (value.name === 'retry') {
      const fields = value.fields(['maxRetries', 'file', 'commands', 'env']);
      const retries = fields.maxRetries?.number(3) ?? 1;
      return { type: 'retry', commands: this.nested(value, fields), retries };
    }
    const fields = value.isMap
      ? value.fields(['file', 'commands', 'env', 'when'])
      : { file: value };
    const when = fields.when && readCondition(fields.when);
    return { type: 'group', commands: this.nested(value, fields), when };
  }

  private nested(step: Value, { file, commands, env }: Partial<Record<string, Value>>): Command[] {
    const variables = withEnvironment(step.variables, env);
    if (commands && !file) return this.commands(commands.with(variables));
    if (commands || !file) throw step.refusal(`${step.name} takes either a file or commands`);
    const flow = this.read(besideFlow(step, file.text()), variables, file);
    return [...flow.commands, ...flow.closing];
  }
}

/** As in Maestro, a folder's flows are those directly in it, and `config.yaml` is not one. */
function filesAt(path: string): string[] {
  let names: string[];
  try {
    names = readdirSync(path);
  } catch {
    return [path];
  }
  const files = names
    .filter((name) => /\.ya?ml$/i.test(name) && !/^(\.|config\.ya?ml$)/.test(name))
    .sort()
    .map((name) => join(path, name))
    .filter((file) => !statSync(file, { throwIfNoEntry: false })?.isDirectory());
  if (files.length === 0) throw new InputError(`The folder ${path} has no .yaml file`);
  return files;
}

/** @param settings Each is `NAME=VALUE`. */
export function readFlows(paths: string[], app: string, settings: string[] = []): Flow[] {
  const variables = new Map<string, string>();
  for (const [name, value = ''] of Object.entries(process.env))
    if (name.startsWith('MAESTRO_')) variables.set(name, value);
  for (const setting of settings) {
    const [, name, value] = /^(\w+)=(.*)$/s.exec(setting) ?? [];
    if (!name) throw new InputError(`--env takes NAME=VALUE, not "${setting}"`);
    variables.set(name, value);
  }
  return paths.flatMap(filesAt).map((path) => new FlowReader(app).read(path, variables));
}
