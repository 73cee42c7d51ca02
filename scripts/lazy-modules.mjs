// A build plug-in that has each of the platform's modules evaluated when one of its exports is
// first used, so that a device pays only for the classes that its apps reach. A module's body moves
// into a function, `$load`, and each use of an import calls the `$load` of where it comes from.
// src/main/platform/vm/modules.ts is the other half.
import { dirname, resolve } from 'node:path';
import MagicString from 'magic-string';
import { normalizePath } from 'vite';

const LAZY_FOLDERS = /\/src\/(main\/platform\/(java|android|system|rules)|shared)\//;
const LAZY_ALIASES = /^@(java|android|system|rules|shared)\//;
/** Calls that tell the index what a module provides. Any other call on an import runs at boot. */
const INDEXED_CALLS = /^(_+decorate|register[A-Z]\w*)$/;

function isLazy(specifier, importer) {
  if (/\.json$|\?/.test(specifier)) return false;
  if (specifier[0] !== '.') return LAZY_ALIASES.test(specifier);
  return LAZY_FOLDERS.test(normalizePath(resolve(dirname(importer), specifier)));
}

function walk(node, parent, key, visit) {
  visit(node, parent, key);
  for (const name in node) {
    const value = node[name];
    if (Array.isArray(value)) {
      for (const child of value) if (child?.type) walk(child, node, name, visit);
    } else if (value?.type) walk(value, node, name, visit);
  }
}

/** Whether an identifier in this place is read, is given a value, or is only a word. */
function roleOf(parent, key, patternProperties) {
  if (key === 'label' || key === 'meta') return 'word';
  if (key === 'key' || key === 'property') return parent.computed ? 'read' : 'word';
  const isBound =
    ['id', 'params', 'param'].includes(key) ||
    ['ArrayPattern', 'RestElement', 'UpdateExpression'].includes(parent.type) ||
    (key === 'left' && /^(Assignment|For)/.test(parent.type)) ||
    patternProperties.has(parent);
  return isBound ? 'bound' : 'read';
}

/** Puts a module's loading before each read of what was imported from it. */
function guardReads(statements, imports, text) {
  const patternProperties = new Set();
  const shadowed = new Set();
  const reads = [];
  for (const statement of statements) {
    walk(statement, null, null, (node, parent, key) => {
      if (node.type === 'ObjectPattern')
        for (const property of node.properties) patternProperties.add(property);
      if (node.type !== 'Identifier' || !imports.has(node.name)) return;
      const role = roleOf(parent, key, patternProperties);
      if (role === 'bound') shadowed.add(node.name);
      if (role === 'read') reads.push({ node, parent, key });
    });
  }
  for (const { node, parent, key } of reads) {
    const { index, isNamespace } = imports.get(node.name);
    const guard = `($ready${index} || $load${index}(), `;
    if (parent.operator === 'instanceof' && key === 'right' && !shadowed.has(node.name)) {
      // Nothing is an instance of a class that was never loaded.
      text.update(node.start, node.end, `(${node.name} ?? $Unloaded)`);
    } else if (isNamespace && key === 'object') {
      text.prependRight(parent.start, guard).appendLeft(parent.end, ')');
    } else {
      text.update(
        node.start,
        node.end,
        `${parent.shorthand ? `${node.name}: ` : ''}${guard}${node.name})`,
      );
    }
  }
}

function declaredNames(declaration) {
  if (declaration.type !== 'VariableDeclaration')
    return declaration.id ? [declaration.id.name] : [];
  const patternProperties = new Set();
  const names = [];
  for (const { id } of declaration.declarations) {
    walk(id, {}, 'id', (node, parent, key) => {
      node.properties?.forEach((property) => patternProperties.add(property));
      if (node.type === 'Identifier' && roleOf(parent, key, patternProperties) === 'bound')
        names.push(node.name);
    });
  }
  return names;
}

/** An enum is compiled to a `let` whose value is a call, and is as good as a constant. */
const isVariable = ({ kind, declarations }) =>
  /^(let|var)$/.test(kind) && declarations[0].init?.type !== 'CallExpression';

function callsImport({ type, expression }, importedNames) {
  if (type !== 'ExpressionStatement' || expression.type !== 'CallExpression') return false;
  let root = expression.callee;
  while (root.type === 'MemberExpression') root = root.object;
  return importedNames.has(root.name) && !INDEXED_CALLS.test(root.name);
}

function transform(code, id, program) {
  const text = new MagicString(code);
  const wrapped = LAZY_FOLDERS.test(id);
  const head = ["import { $enter, $leave, $atBoot, $Unloaded } from '@vm/modules';"];
  const opening = [];
  const imports = new Map();
  const importedNames = new Set();
  const exported = new Map();
  const body = [];

  for (const [index, node] of program.body.entries()) {
    if (node.source) {
      const isImport = node.type === 'ImportDeclaration';
      const lazy =
        isLazy(node.source.value, id) && node.specifiers?.[0]?.imported?.name !== '$load';
      head.push(code.slice(node.start, node.end));
      text.remove(node.start, node.end);
      if (lazy)
        head.push(
          `import { $ready as $ready${index}, $load as $load${index} } from ${node.source.raw};`,
        );
      if (lazy && !(isImport && node.specifiers.length > 0))
        opening.push(`$ready${index} || $load${index}();`);
      for (const { type, local } of isImport ? node.specifiers : []) {
        importedNames.add(local.name);
        if (lazy)
          imports.set(local.name, { index, isNamespace: type === 'ImportNamespaceSpecifier' });
      }
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration) {
      if (!wrapped) continue;
      text.remove(node.start, node.end);
      for (const each of node.specifiers) exported.set(each.exported.name, each.local.name);
    } else if (wrapped && node.type.startsWith('Export')) {
      if (node.type === 'ExportDefaultDeclaration' || isVariable(node.declaration))
        throw new Error('A platform module exports only named constants, classes and functions');
      text.remove(node.start, node.declaration.start);
      for (const name of declaredNames(node.declaration)) exported.set(name, name);
      body.push(node.declaration);
    } else body.push(node);
  }
  guardReads(body, imports, text);
  if (!wrapped) return `${head.join('\n')}\n${opening.join('\n')}\n${text}`;

  // Each export is published as soon as it has a value, as modules that import each other expect.
  const declarations = new Map(
    body.flatMap((node) => declaredNames(node).map((name) => [name, node])),
  );
  for (const [name, local] of exported) {
    const declaration = declarations.get(local);
    const publish = `${name}$ = ${local};`;
    head.push(`var ${name}$; export { ${name}$ as ${name} };`);
    if (declaration && declaration.type !== 'FunctionDeclaration') {
      text.appendRight(declaration.end, `;${publish}`);
    } else if (imports.has(local)) {
      const { index } = imports.get(local);
      opening.push(`$ready${index} || $load${index}(); ${publish}`);
    } else opening.unshift(publish);
  }
  if (body.some((node) => callsImport(node, importedNames))) opening.push('$atBoot();');
  return `${head.join('\n')}
export var $ready = false;
export function $load() {
if ($ready) return;
$enter($load);
$ready = true;
${opening.join('\n')}
${text}
;$leave();
}`;
}

export const lazyModules = {
  name: 'lazy-modules',
  enforce: 'post',
  transform: {
    filter: { id: { include: /\/src\/.*\.ts$/, exclude: /\/platform\/vm\/modules\.ts$/ } },
    handler(code, id) {
      return { code: transform(code, id, this.parse(code)), map: null };
    },
  },
};
