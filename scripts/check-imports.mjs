// Checks that imports run one way, and that no class can meet its parent before that is defined.
import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import ts from 'typescript';
import { resolveImport, sourceFiles } from './source-files.mjs';

/** A folder may import from its own row and the rows above it. */
const LAYERS = [
  ['src/shared/'],
  ['src/main/platform/apk/'],
  ['src/main/platform/vm/', 'src/main/platform/rules/'],
  ['src/main/platform/java/'],
  ['src/main/platform/android/'],
  ['src/main/platform/system/'],
  ['src/main/peripherals/'],
  ['src/main/lab/'],
  ['src/main/cli/', 'src/main/desktop/', 'src/main/index.ts'],
];
const PAGES = ['src/renderer/', 'src/preload/'];
const ELECTRON_USERS = ['src/main/desktop/', 'src/main/index.ts', 'src/preload/'];

const isIn = (file, folders) =>
  folders.some((folder) => file.split(sep).join('/').startsWith(folder));
const layerOf = (file) => LAYERS.findIndex((folders) => isIn(file, folders));

function mayImport(file, target) {
  if (!target.startsWith('src')) return true;
  const page = PAGES.find((folder) => isIn(file, [folder]));
  if (page) return isIn(target, [page, ...LAYERS[0]]);
  return layerOf(target) >= 0 && layerOf(target) <= layerOf(file);
}

/** The names that a file uses as values, which keep an import alive, and those that it extends. */
function usedNames(source) {
  const values = new Set();
  const parents = new Set();
  const visit = (node) => {
    if (ts.isHeritageClause(node)) {
      if (node.token !== ts.SyntaxKind.ExtendsKeyword || !ts.isClassLike(node.parent)) return;
      const name = node.types[0].expression.getText(source);
      if (ts.isSourceFile(node.parent.parent)) parents.add(name);
      values.add(name);
    } else if (ts.isIdentifier(node)) {
      const isMemberName =
        node.parent.name === node &&
        !ts.isShorthandPropertyAssignment(node.parent) &&
        !ts.isExportSpecifier(node.parent);
      if (!isMemberName) values.add(node.text);
    } else if (!ts.isImportDeclaration(node) && !ts.isTypeNode(node)) {
      ts.forEachChild(node, visit);
    }
  };
  visit(source);
  return { values, parents };
}

const problems = [];
const loads = new Map();
const inheritance = [];

for (const file of sourceFiles('src')) {
  const source = ts.createSourceFile(
    file,
    readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  );
  const { values, parents } = usedNames(source);
  loads.set(file, []);
  for (const statement of source.statements.filter((each) => each.moduleSpecifier)) {
    const specifier = statement.moduleSpecifier.text;
    if (specifier === 'electron' && !isIn(file, ELECTRON_USERS))
      problems.push(`${file} imports electron`);
    const target = resolveImport(file, specifier);
    if (!target) continue;
    if (!mayImport(file, target)) problems.push(`${file} imports ${target}, against the direction`);
    const names = statement.importClause?.namedBindings?.elements?.map(({ name }) => name.text);
    if (statement.isTypeOnly || (names && !names.some((name) => values.has(name)))) continue;
    loads.get(file).push(target);
    if (names?.some((name) => parents.has(name))) inheritance.push([file, target]);
  }
}

const reachable = new Map();

/** For each file that loading `start` loads, the file through which it is first reached. */
function routesFrom(start) {
  if (!reachable.has(start)) {
    const routes = new Map([[start, null]]);
    for (const [file] of routes) {
      for (const target of loads.get(file) ?? []) if (!routes.has(target)) routes.set(target, file);
    }
    reachable.set(start, routes);
  }
  return reachable.get(start);
}

for (const [child, parent] of inheritance) {
  const routes = routesFrom(parent);
  if (!routes.has(child)) continue;
  const path = [];
  for (let file = child; file; file = routes.get(file)) path.unshift(file.split(sep).at(-1));
  problems.push(`${child} extends a class whose file loads it: ${path.join(' > ')}`);
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
