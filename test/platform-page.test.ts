// Holds docs/platform.md to its word.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const sections = readFileSync('docs/platform.md', 'utf8')
  .split(/^## /m)
  .slice(1)
  .map((section) => {
    const [title, ...lines] = section.split('\n');
    const [head, , ...rows] = lines
      .filter((line) => line.startsWith('|'))
      .map((line) =>
        line
          .split(/(?<!\\)\|/)
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
    return { title, head, rows };
  });

function faultsOf([, level, state, proof]: string[]) {
  const files = proof.match(/[\w/-]+\.test\.ts/g) ?? [];
  const pathsOf = (file: string) => [file, `test/${file}`, `test/platform/${file}`];
  const [, kind, rest] = /^\W*(works|partial|absent)(.*)/i.exec(state) ?? [];
  return [
    !/^\d+/.test(level) && 'has no level',
    !kind && 'has no state',
    /partial|absent/i.test(kind) && !/\w/.test(rest) && 'gives no reason',
    /works|partial/i.test(kind) && files.length === 0 && 'names no test',
    ...files.map((file) => !pathsOf(file).some(existsSync) && `names ${file}, which is not there`),
  ].filter(Boolean);
}

test('every section is a table of features', () => {
  expect(sections.length).toBeGreaterThan(0);
  for (const { title, head } of sections)
    expect(head, title).toEqual(['Feature', 'Level', 'State', 'Test']);
});

test('every feature has a level, a state, and a test that exists unless it is absent', () => {
  const rows = sections.flatMap((section) => section.rows);
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.flatMap((row) => faultsOf(row).map((fault) => `${row[0]} ${fault}`))).toEqual([]);
});
