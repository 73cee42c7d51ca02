// Tells which bundles are as their sources would make them, so that a build can pass them over.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs;

export class BuildStamps {
  /** @param common Files that every bundle depends on. */
  constructor(root, out, common) {
    this.file = join(out, 'stamps.json');
    this.common = common.map((path) => join(root, path));
    // A new file can change what a glob finds.
    this.names = readdirSync(join(root, 'src/main'), { recursive: true }).sort().join();
    this.stamps = existsSync(this.file) ? JSON.parse(readFileSync(this.file, 'utf8')) : {};
  }

  digest(files) {
    const hash = createHash('sha1').update(this.names).update(process.version);
    for (const file of [...this.common, ...files]) hash.update(`${modified(file)},`);
    return hash.digest('hex');
  }

  isCurrent(name) {
    const stamp = this.stamps[name];
    return stamp !== undefined && stamp.digest === this.digest(stamp.files);
  }

  /** A plug-in that stamps a bundle once it is written. */
  plugin(name) {
    const started = Date.now();
    const note = (inputs, outputs) => {
      const files = [...inputs, ...outputs];
      const wasEditedMeanwhile = inputs.some((file) => modified(file) >= started);
      this.stamps[name] = { files, digest: wasEditedMeanwhile ? '' : this.digest(files) };
    };
    return {
      name: 'stamp',
      writeBundle({ dir }, bundle) {
        const inputs = [...this.getModuleIds()].filter(isAbsolute).map((id) => id.split('?')[0]);
        note(
          inputs,
          Object.keys(bundle).map((file) => join(dir, file)),
        );
      },
    };
  }

  save() {
    writeFileSync(this.file, JSON.stringify(this.stamps));
  }
}
