// The JSON file that keeps the last result of every run and walk.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { format, resolveConfig } from 'prettier';
import lockfile from 'proper-lockfile';
import { UsageError } from './options.mjs';
import { root } from './sources.mjs';

/** An error's first line. A fault in the lab may name a file of this machine. */
export function summaryOf(error) {
  const line = error.split('\n')[0].replaceAll(root, '');
  return homedir().length > 1 ? line.replaceAll(`${homedir()}/`, '~/') : line;
}

export const sortedByKey = (record) =>
  Object.fromEntries(Object.entries(record).sort(([first], [second]) => (first < second ? -1 : 1)));

/** `[value, count]`, the commonest first. */
export function ranked(values) {
  const counts = new Map();
  for (const value of [...values].sort()) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, first], [, second]) => second - first);
}

export function readResults(path) {
  try {
    return {
      suites: {},
      walks: {},
      ...(existsSync(path) && JSON.parse(readFileSync(path, 'utf8'))),
    };
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${error.message}`);
  }
}

export async function writeFormatted(path, text, parser) {
  const style = await resolveConfig(`${root}package.json`);
  writeFileSync(`${path}.new`, await format(text, { ...style, parser }));
  renameSync(`${path}.new`, path);
}

/** Shards that run side by side each add their own results. */
export async function updateResults(path, change) {
  const release = await lockfile.lock(path, { realpath: false, retries: 10 });
  try {
    const results = readResults(path);
    change(results);
    await writeFormatted(path, JSON.stringify(results), 'json');
  } finally {
    await release();
  }
}
