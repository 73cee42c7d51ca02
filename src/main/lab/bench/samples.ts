import { existsSync, readdirSync } from 'node:fs';
import { projectFile } from '@apk/project-files';
import { openApk, readUserFile } from '../files';
import type { BenchApp } from './saved-bench';

const FEATURED = 'bouncer';

/** The apps of a first bench. The one that it shows comes first. */
export function bundledSamples(): BenchApp[] {
  const folder = projectFile('resources/samples');
  return [...new Set([FEATURED, ...readdirSync(folder).sort()])]
    .map((name) => `${folder}/${name}/app.apk`)
    .filter((path) => existsSync(path))
    .map((path) => {
      const apk = readUserFile(path);
      const { package: owner } = openApk(path, apk).manifest;
      return { package: owner, label: owner, apk };
    });
}
