// Picks the SDK member that a short mark means.

const PRIMITIVES = {
  Z: 'boolean',
  B: 'byte',
  C: 'char',
  S: 'short',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
};

function parametersOf(signature) {
  return (
    signature.slice(signature.indexOf('(') + 1, signature.indexOf(')')).match(/\[*(L[^;]+;|.)/g) ??
    []
  );
}

function sourceName(type) {
  if (type[0] === '[') return `${sourceName(type.slice(1))}[]`;
  return PRIMITIVES[type] ?? type.slice(1, -1).replace(/[/$]/g, '.');
}

/** A signature as a short mark would have it. */
export function shortForm(signature) {
  if (!signature.includes('(')) return signature;
  const types = parametersOf(signature).map((type) => sourceName(type).split('.').at(-1));
  return `${signature.slice(0, signature.indexOf('('))}(${types.join(',')})`;
}

function hasTypes(signature, written) {
  const parameters = parametersOf(signature);
  if (parameters.join('') === written) return true;
  const names = written
    .replace(/\s|<[^>]*>/g, '')
    .replaceAll('...', '[]')
    .replaceAll('$', '.')
    .split(',');
  const fits = (type, index) => `.${sourceName(type)}`.endsWith(`.${names[index]}`);
  return names.length === parameters.length && parameters.every(fits);
}

/** @param signatures The class's members, its own first. Of covariant forms, the first is taken. */
export function matchingSignatures(mark, signatures) {
  const [, stated, written, returns] = /^([^(]*)(?:\((.*)\)(.*))?$/.exec(mark.text) ?? [];
  const named = signatures.filter((signature) =>
    signature.startsWith(`${stated || mark.property}(`),
  );
  if (returns)
    return {
      named,
      matches: named.filter((signature) => signature.endsWith(`(${written})${returns}`)),
    };
  const distinct = named.filter(
    (signature, index) =>
      index === named.findIndex((other) => other.split(')')[0] === signature.split(')')[0]),
  );
  if (written !== undefined)
    return { named, matches: distinct.filter((signature) => hasTypes(signature, written)) };
  if (distinct.length === 1 || !mark.arity) return { named, matches: distinct };
  return {
    named,
    matches: distinct.filter((signature) => parametersOf(signature).length === mark.arity.most),
  };
}

export const parameterCount = (signature) => parametersOf(signature).length;
