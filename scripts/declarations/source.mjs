// Finds the platform's marks in TypeScript source.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const callsOf = (node, names) =>
  (ts.getDecorators(node) ?? [])
    .map(({ expression }) => expression)
    .filter((call) => ts.isCallExpression(call) && names.includes(call.expression.getText()));

const optionOf = (options, name) =>
  options?.properties?.find((property) => property.name?.getText() === name)?.initializer;

const isStatic = (node) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) !== 0;

/** The least and most parameters that a method takes. */
function arityOf(method) {
  const parameters = method?.parameters?.filter(({ name }) => name.getText() !== 'this');
  if (!parameters) return null;
  const required = parameters.filter((each) => !each.initializer && !each.questionToken);
  return { least: required.length, most: parameters.length };
}

function constantOf(node) {
  if (!node) return undefined;
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (!ts.isPrefixUnaryExpression(node) || node.operator !== ts.SyntaxKind.MinusToken)
    return undefined;
  const value = constantOf(node.operand);
  return value === undefined ? undefined : -value;
}

/** A list of arguments, `'text', { options }`, that can be written anew. */
function markAt(range, [text, options], wrap = (written) => written) {
  const level = optionOf(options, 'since');
  const others = (options?.properties ?? []).filter((each) => each.name?.getText() !== 'since');
  return {
    text: text?.text ?? '',
    since: level && Number(level.getText()),
    hidden: optionOf(options, 'hidden') !== undefined,
    option: (name) => optionOf(options, name),
    rewrite(newText, since) {
      const kept = [...(since ? [`since: ${since}`] : []), ...others.map((each) => each.getText())];
      const written =
        kept.length > 0 ? wrap(`'${newText}', { ${kept.join(', ')} }`) : `'${newText}'`;
      return { ...range, text: written };
    },
  };
}

const callMark = (call) => markAt({ start: call.arguments.pos, end: call.end - 1 }, call.arguments);

/** A class's mark holds its members' tables, so only its `since` is edited. */
function classMark(call) {
  const options = call.arguments[1];
  const level = optionOf(options, 'since');
  const mark = callMark(call);
  const insertion = (at, text) => ({ start: at, end: at, text });
  const rewrite = (name, since) => {
    if (level) return { start: level.getStart(), end: level.end, text: String(since ?? 1) };
    if (options) return insertion(options.getStart() + 1, ` since: ${since},`);
    return insertion(call.arguments[0].end, `, { since: ${since} }`);
  };
  return { ...mark, rewrite };
}

function tableMarks(table, typeMembers) {
  return (table?.properties ?? []).filter(ts.isPropertyAssignment).map(({ name, initializer }) => {
    const range = { start: initializer.getStart(), end: initializer.end };
    const method = typeMembers.find((member) => member.name?.getText() === name.getText());
    const mark = markAt(range, initializer.elements ?? [initializer], (written) => `[${written}]`);
    return {
      ...mark,
      kind: 'api',
      property: name.text,
      isStatic: false,
      arity: arityOf(method),
      node: name,
    };
  });
}

/** `withMixin(Parent)` names two parents. */
const namesIn = (parent) =>
  ts.isCallExpression(parent)
    ? [parent.expression, ...parent.arguments].flatMap(namesIn)
    : [parent.getText()];

function readClass(node) {
  const [declared] = callsOf(node, ['java']);
  const [defaults] = callsOf(node, ['javaDefaults']);
  const mark = declared && classMark(declared);
  const members = node.members.flatMap((member) =>
    callsOf(member, ['api', 'field']).map((call) => ({
      ...callMark(call),
      kind: call.expression.getText(),
      property: member.name.getText(),
      isStatic: isStatic(member),
      arity: arityOf(member),
      node: member.name,
    })),
  );
  const parents = [
    ...(node.heritageClauses ?? []).flatMap((clause) =>
      clause.types.map((type) => type.expression),
    ),
    ...(mark?.option('implements')?.elements ?? []),
    ...(defaults?.arguments ?? []),
  ];
  const constants = node.members
    .filter((member) => ts.isPropertyDeclaration(member) && isStatic(member))
    .map((member) => ({
      name: member.name.getText(),
      value: constantOf(member.initializer),
      node: member,
    }))
    .filter(({ value }) => value !== undefined);
  return {
    node,
    identifier: node.name?.text,
    mark,
    partOf: callsOf(node, ['javaPart'])[0]?.arguments.map(({ text }) => text) ?? [],
    parents: parents.flatMap(namesIn),
    members: [...members, ...tableMarks(mark?.option('abstract'), node.members)],
    constants,
  };
}

function readInterface(node, file) {
  const mark = classMark(node.initializer);
  const identifier = node.name.getText();
  const typeNames = [identifier, node.initializer.typeArguments?.[0]?.typeName?.getText()];
  const type = file.statements.find(
    (each) => ts.isInterfaceDeclaration(each) && typeNames.includes(each.name.text),
  );
  const parents = (mark.option('extends')?.elements ?? []).map((parent) => parent.getText());
  const members = tableMarks(mark.option('methods'), type?.members ?? []);
  return { node, identifier, mark, partOf: [], parents, members, constants: [] };
}

export function readSource(path) {
  const text = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const types = [];
  const imports = new Map();
  for (const statement of file.statements) {
    if (ts.isClassDeclaration(statement)) types.push(readClass(statement));
    const mixin =
      ts.isFunctionDeclaration(statement) && statement.body?.statements.find(ts.isClassDeclaration);
    if (mixin) types.push({ ...readClass(mixin), identifier: statement.name.text });
    for (const declaration of statement.declarationList?.declarations ?? []) {
      if (declaration.initializer?.expression?.getText() !== 'javaInterface') continue;
      types.push(readInterface(declaration, file));
    }
    for (const { name, propertyName } of statement.importClause?.namedBindings?.elements ?? []) {
      imports.set(name.text, {
        from: statement.moduleSpecifier.text,
        name: (propertyName ?? name).text,
      });
    }
  }
  const lineOf = (node) => file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  return { path, text, types, imports, lineOf };
}
