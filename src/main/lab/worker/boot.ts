/** A worker's entry. It loads the platform through V8's code cache, which halves a device's start. */
import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { threadId } from 'node:worker_threads';
import type * as Main from './main';

const filename = join(__dirname, 'device.js');
// V8 checks only the length of the source, so the name says which build, V8 and flags a cache belongs to.
const cacheFile = `${filename}.${cachedDataVersionTag()}-${Math.floor(statSync(filename).mtimeMs)}.cache`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

function load(): { script: Script; main: typeof Main; isCached: boolean } {
  const cachedData = readCache();
  const source = `(function(exports,require,__filename,__dirname){${readFileSync(filename, 'latin1')}\n})`;
  const script = new Script(source, { filename, cachedData });
  const main = {} as typeof Main;
  script.runInThisContext()(main, createRequire(filename), filename, __dirname);
  return { script, main, isCached: cachedData !== undefined && !script.cachedDataRejected };
}

const { script, main, isCached } = load();

main.start(() => {
  if (isCached) return;
  const partial = `${filename}.${process.pid}-${threadId}.cache`;
  try {
    writeFileSync(partial, script.createCachedData());
    renameSync(partial, cacheFile);
  } catch {
    // An installation that cannot be written to works without a cache, only more slowly.
  }
});
