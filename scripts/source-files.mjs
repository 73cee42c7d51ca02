// Lists the project's source files, and follows their imports.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;

export function sourceFiles(path) {
  if (!statSync(path).isDirectory()) return /\.tsx?$/.test(path) ? [join(path)] : [];
  return readdirSync(path).flatMap((name) => sourceFiles(join(path, name)));
}

/** The file that an import names, or undefined for a package. */
export function resolveImport(importer, specifier) {
  const [alias, ...rest] = specifier.split('/');
  const mapped = paths[specifier]?.[0] ?? paths[`${alias}/*`]?.[0].replace('*', rest.join('/'));
  const base = specifier.startsWith('.')
    ? join(dirname(importer), specifier)
    : mapped && join(mapped);
  if (!base) return undefined;
  const candidates = [`${base}.ts`, `${base}.tsx`, join(base, 'index.ts'), base];
  return candidates.find((candidate) => existsSync(candidate));
}
