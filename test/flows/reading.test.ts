import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFlows } from '../../src/main/lab/flows/read-flow';
import { scratchFile, scratchFolder } from '../support/command';

const APP = 'dev.dreamlab.flows';
const read = (text, settings = []) => readFlows([scratchFile('flow.yaml', text)], APP, settings)[0];
const actions = (...given) => read(...given).commands.map(({ action }) => action);

test('a flow reads alike with a byte-order mark, as UTF-16 and with CRLF', () => {
  const text = readFileSync('test/flows/tour.yaml', 'utf8');
  const path = join(scratchFolder(), 'flow.yaml');
  const readAs = (bytes) => (writeFileSync(path, bytes), readFlows([path], APP));
  const plain = readAs(text);
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  expect(plain[0].name).toBe('Tournée');
  for (const bytes of [
    windows,
    Buffer.from(windows, 'utf16le'),
    Buffer.from(windows, 'utf16le').swap16(),
    Buffer.from(text, 'utf16le'),
  ])
    expect(readAs(bytes)).toEqual(plain);
});

test.each([
  ['- back\n- tapon: OK', 'line 2: unknown step "tapon"; did you mean tapOn?'],
  ['- tilt: { yaw: 200 }', 'line 1: yaw takes degrees from -180 to 180, not "200"'],
  ['- constructor', 'line 1: unknown step "constructor"'],
  ['- runScript: a.js', `line 1: Dreamlab does not have Maestro's step "runScript"`],
  ['- tapOn:\n    id: a\n    txt: b', 'line 3: tapOn has no field "txt"'],
  ['- tapOn:\n  id: a', 'line 2: "id" stands beside tapOn'],
  ['- tapOn', 'line 1: tapOn needs a view'],
  ['- repeat:\n    times: 2\n    commands:\n      - jump', 'line 4: unknown step "jump"'],
  ['- tapOn: { point: "150%, 3%" }', 'line 1: point takes a point'],
  ['- wait: soon', 'line 1: wait takes milliseconds or a time'],
  ['- pressKey: Any', 'line 1: pressKey takes a key'],
  ['- inputText: ${NAME}', 'line 1: ${NAME} has no value'],
  ['- inputText: ${1 + 1}', 'line 1: ${1 + 1} is JavaScript'],
  ['- assertNotVisible: (?!a).*', 'line 1: Dreamlab matches no lookaround'],
  ['- back\n- attach: virtual:toaster', 'line 2: There is no peripheral virtual:toaster'],
  ['- tag: heart-rate', 'line 1: virtual:heart-rate is not a tag'],
  ['- runFlow: flow.yaml', 'flow.yaml runs itself'],
  ['- back\n- runFlow: gone.yaml', 'line 2: Cannot read'],
  ['- &a { repeat: { times: 1, commands: [*a] } }', 'nested too deeply, or holds itself'],
  ['appId: com.other\n---\n- back', `line 1: this flow is for com.other, and the APK is ${APP}`],
  ['- back\n- tapOn: "open', 'line 2: this is not YAML'],
  ['# nothing', 'has no steps'],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('text is typed as it is written, with variables from the nearest caller', () => {
  const flow = `env: { A: file, B: file }
---
- inputText: 1.10
- inputText: \${A} \${B} \${C || "none"} \\\${A}
- runFlow: { env: { A: caller }, commands: [inputText: "\${A}"] }`;
  const [number, joined, group] = actions(flow, ['B=line']);
  expect(number.steps[0].text).toBe('1.10');
  expect(joined.steps[0].text).toBe('file line none ${A}');
  expect(group.commands[0].action.steps[0].text).toBe('caller');
});

test("the lab's steps take their values as people spell them", () => {
  const waits = actions('[wait: 1500, wait: 1.5s, wait: 1500 ms, wait: { seconds: 1.5 }]');
  expect(waits.map(({ millis }) => millis)).toEqual([1500, 1500, 1500, 1500]);
  const docks = actions('[dock, dock: true, dock: Car, dock: off]');
  expect(docks.map(({ steps }) => steps[0].change.dock)).toEqual(['desk', 'desk', 'car', 'none']);
  const turns = actions('[rotate: 270, rotate: 3, rotate: upside-down]');
  expect(turns.map(({ turn }) => turn.quarters)).toEqual([3, 3, 2]);
  const tilts = actions('[tilt: rest, tilt: { roll: -7.5, flat: true, duration: 1s }]');
  expect(tilts.map(({ steps }) => steps[0])).toEqual([
    { type: 'tilt', tilt: { pitch: 0, roll: 0, yaw: 0 } },
    { type: 'tilt', tilt: { pitch: 0, roll: -7.5, yaw: 0, flat: true }, millis: 1000 },
  ]);
  const tags = actions('[tag, tag: NTAG213, tag: "virtual:ntag213"]');
  expect(new Set(tags.map(({ spec }) => spec))).toEqual(new Set(['virtual:ntag213']));
});

test("a folder gives its own flows, and their paths start from each one's folder", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'parts'));
  writeFileSync(join(folder, 'config.yaml'), 'flows: ["*"]');
  writeFileSync(join(folder, 'b.yml'), '- runFlow: parts/plug.yaml');
  writeFileSync(join(folder, 'a.yaml'), '- back');
  writeFileSync(join(folder, 'parts/plug.yaml'), '- attach: board.yaml');
  writeFileSync(join(folder, 'parts/board.yaml'), 'bus: serial');
  const flows = readFlows([folder], APP);
  expect(flows.map(({ name }) => name)).toEqual(['a', 'b']);
  expect(flows[1].commands[0].action.commands[0].action.spec).toBe(
    join(folder, 'parts/board.yaml'),
  );
});
