// Android's public resources as data, and the XML that pins our resources to the same ids.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const SYSTEM_FOLDER = inProject('resources/system');
export const IDS_FILE = inProject('src/main/platform/android/resource-ids.json');
export const ATTRIBUTES_FILE = inProject('resources/system/attributes.json');

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export const valuesXml = (elements) => `<resources>\n${elements.join('\n')}\n</resources>\n`;

/** Those of the resources made public after level 29 that the lab has. */
export const LATER_IDS_FILE = inProject('resources/system/later-ids.json');

export function publicResources(file = IDS_FILE) {
  return Object.entries(readJson(file)).flatMap(([type, names]) =>
    Object.entries(names).map(([field, id]) => ({
      type,
      name: type === 'style' ? field.replaceAll('_', '.') : field,
      id,
    })),
  );
}

/** Declares every public attribute and id, neither of which has a value to draw or word. */
export function declarationsXml() {
  const attributes = Object.entries(readJson(ATTRIBUTES_FILE)).map(([name, facts]) => {
    const [format, ...symbols] = facts.split(' ');
    const tag = format.includes('flags') ? 'flag' : 'enum';
    const children = symbols.map((symbol) => {
      const [label, value] = symbol.split('=');
      return `<${tag} name="${label}" value="0x${(value >>> 0).toString(16)}"/>`;
    });
    const formats = format === 'any' ? '' : ` format="${format}"`;
    return `<attr name="${name}"${formats}>${children.join('')}</attr>`;
  });
  const ids = publicResources()
    .filter(({ type }) => type === 'id')
    .map(({ name }) => `<item type="id" name="${name}"/>`);
  return valuesXml([...attributes, ...ids]);
}

export function pinsXml(resources) {
  return valuesXml(
    resources.map(
      ({ type, name, id }) => `<public type="${type}" name="${name}" id="0x0${id.toString(16)}"/>`,
    ),
  );
}
