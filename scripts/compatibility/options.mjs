// What the two measuring scripts share of their command lines.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './sources.mjs';

export class UsageError extends Error {}

export function wholeNumber(name, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new UsageError(`--${name} takes a whole number, not ${text}`);
  return Number(text);
}

/** Gives the options, with `select` to narrow a list by `--only` and `--shard`. */
export function readOptions(more = {}) {
  const options = {
    shard: { type: 'string', default: '1/1' },
    only: { type: 'string', default: '' },
    jobs: { type: 'string', default: String(availableParallelism()) },
    results: { type: 'string', default: join(root, 'docs/compatibility.json') },
    ...more,
  };
  let parsed, pattern;
  try {
    parsed = parseArgs({ options, allowPositionals: true });
    pattern = new RegExp(parsed.values.only);
  } catch (error) {
    throw new UsageError(error.message);
  }
  const { values, positionals } = parsed;
  const [, shard, shards] = (/^(\d+)\/(\d+)$/.exec(values.shard) ?? []).map(Number);
  if (!(shard >= 1 && shard <= shards))
    throw new UsageError(`--shard takes I/N, such as 1/4, not ${values.shard}`);
  if (!existsSync(join(root, 'out/node/device.js')))
    throw new UsageError('Dreamlab is not built: run npm run build:node');
  return {
    ...values,
    positionals,
    jobs: wholeNumber('jobs', values.jobs),
    isPartial: shards > 1 || values.only !== '',
    select: (items, nameOf = String) =>
      items
        .filter((item) => pattern.test(nameOf(item)))
        .filter((_item, index) => index % shards === shard - 1),
  };
}

/** Runs `jobs` copies of `work`, which draw on one iterator of the items. */
export function inParallel(items, jobs, work) {
  const queue = items.values();
  return Promise.all(Array.from({ length: Math.min(jobs, items.length) }, () => work(queue)));
}

export async function runScript(main) {
  try {
    await main();
  } catch (error) {
    if (!(error instanceof UsageError) && error.constructor.name !== 'InputError') throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
