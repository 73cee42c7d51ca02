import { NodeType, type TreeNode } from '@java/org/w3c/dom/TreeNode';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escaped = (text: string | null, special: RegExp) =>
  (text ?? '').replace(
    special,
    (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`,
  );

/** An element's attributes, after the declarations that its names need and do not have. */
function attributesOf(element: TreeNode, scope: Map<string, string>): [string, string | null][] {
  const given = element.attributes.map(({ name, value }): [string, string | null] => [name, value]);
  const isDeclaration = ([name]: [string, unknown]) => /^xmlns(:|$)/.test(name);
  const declarations = given.filter(isDeclaration);
  for (const [name, value] of declarations) scope.set(name, value ?? '');
  for (const node of [element, ...element.attributes]) {
    const prefix = node.getPrefix();
    if (
      node.namespace === undefined ||
      (node !== element && !prefix) ||
      /^xml(ns)?$/.test(prefix ?? '')
    )
      continue;
    const [name, namespace] = [prefix ? `xmlns:${prefix}` : 'xmlns', node.namespace ?? ''];
    if ((scope.get(name) ?? '') !== namespace) declarations.push([name, namespace]);
    scope.set(name, namespace);
  }
  return [...declarations, ...given.filter((each) => !isDeclaration(each))];
}

/** @param step What each level is indented by, or null for no added line breaks. */
export function printTree(
  node: TreeNode,
  step: string | null,
  margin = '\n',
  outer = new Map<string, string>(),
): string {
  const { type, name, value, children } = node;
  if (type === NodeType.TEXT) return escaped(value, /[&<>\r]/g);
  if (type === NodeType.CDATA) return `<![CDATA[${value?.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
  if (type === NodeType.COMMENT) return `<!--${value}-->`;
  if (type === NodeType.INSTRUCTION) return `<?${name}${value && ` ${value}`}?>`;
  if (type !== NodeType.ELEMENT)
    return children.map((child) => printTree(child, step)).join(step === null ? '' : '\n');
  const scope = new Map(outer);
  const attributes = attributesOf(node, scope)
    .map(([key, text]) => ` ${key}="${escaped(text, /[&<>"\t\r\n]/g)}"`)
    .join('');
  if (children.length === 0) return `<${name}${attributes}/>`;
  const breaks =
    step !== null &&
    !children.some((child) => child.type === NodeType.TEXT || child.type === NodeType.CDATA);
  const inner = margin + (step ?? '');
  const content = children
    .map((child) => (breaks ? inner : '') + printTree(child, step, inner, scope))
    .join('');
  return `<${name}${attributes}>${content}${breaks ? margin : ''}</${name}>`;
}
