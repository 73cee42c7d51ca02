// Holds the platform's marks against the SDK's listing, and writes out the short ones.
//   npm run declare -- [--check] [--missing] [FILE_OR_FOLDER...]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import * as listing from './declarations/listing.mjs';
import { matchingSignatures, parameterCount, shortForm } from './declarations/matching.mjs';
import { readSource } from './declarations/source.mjs';
import { resolveImport, sourceFiles } from './source-files.mjs';

const { values: flags, positionals } = parseArgs({
  options: { check: { type: 'boolean' }, missing: { type: 'boolean' } },
  allowPositionals: true,
});

const sources = new Map();
const sourceAt = (path) => sources.get(path) ?? sources.set(path, readSource(path)).get(path);
const chosen = (positionals.length > 0 ? positionals : ['src/main/platform'])
  .flatMap(sourceFiles)
  .map(sourceAt);

/** A type and the types that it derives from in TypeScript, nearest first. */
function lineage(source, type) {
  const parents = type.parents.flatMap((identifier) => {
    const imported = source.imports.get(identifier);
    const path = imported ? resolveImport(source.path, imported.from) : source.path;
    const parent =
      path &&
      sourceAt(path).types.find((each) => each.identifier === (imported?.name ?? identifier));
    return parent && parent !== type ? lineage(sourceAt(path), parent) : [];
  });
  return [type, ...new Set(parents)];
}

const isListed = (type) => type.mark && listing.listedClass(type.mark.text) !== undefined;

/** The SDK classes whose members a type may mark. */
function ownersOf(source, type) {
  if (isListed(type)) return [type.mark.text];
  if (type.partOf.some(listing.listedClass)) return type.partOf;
  return [
    ...lineage(source, type)
      .filter(isListed)
      .map(({ mark }) => mark.text),
    'java.lang.Object',
  ];
}

let problems = 0;

function report(source, node, message) {
  problems++;
  console.error(`${source.path}:${source.lineOf(node)}: ${message}`);
}

function resolveField(mark, owners) {
  const name = mark.option('name')?.text ?? mark.property;
  const owner = owners.find((each) => listing.membersOf(each).has(name));
  const text = owner && listing.compiledMember(owner, name)?.descriptor;
  return text ? { owner, signature: name, text } : { error: `no field ${name} in ${owners[0]}` };
}

function resolveMethod(mark, owners) {
  const signatures = [...new Set(owners.flatMap((owner) => [...listing.membersOf(owner).keys()]))];
  const { named, matches } = matchingSignatures(mark, signatures);
  if (matches.length !== 1) {
    const choices = [...new Set(named.map(shortForm))].join(' ') || 'no method of that name';
    return {
      error: `${mark.property} '${mark.text}' fits ${matches.length} members; ${owners[0]} has ${choices}`,
    };
  }
  const [signature] = matches;
  if (parameterCount(signature) < (mark.arity?.least ?? 0)) {
    return {
      error: `${mark.property} needs more parameters than ${shortForm(signature)} gives it`,
    };
  }
  const owner = owners.find((each) => listing.membersOf(each).has(signature));
  const text = signature.startsWith(`${mark.property}(`)
    ? signature.slice(mark.property.length)
    : signature;
  return { owner, signature, text };
}

/** A listing may be a preview of its highest level, and lack some of what that added. */
const isBeyondListing = (mark) => mark.hidden || mark.since >= listing.highestLevel;

/** A layer that several classes share may mark only what all of them have, from the same level. */
function sharedLevel(source, mark, signature, owners) {
  const lacking = owners.find((owner) => !listing.membersOf(owner).has(signature));
  if (lacking) {
    report(source, mark.node, `${lacking} has no ${signature}`);
    return mark.since;
  }
  const levels = owners.map((owner) => listing.sinceToMark(owner, signature));
  const highest = Math.max(...levels.map((level) => level ?? 1));
  const older = owners.find(
    (owner, at) => (levels[at] ?? listing.listedClass(owner).since) < highest,
  );
  if (older) report(source, mark.node, `${older} has ${signature} before level ${highest}`);
  return highest > 1 ? highest : undefined;
}

function checkMember(source, type, mark, settle) {
  const owners = ownersOf(source, type);
  const found = mark.kind === 'field' ? resolveField(mark, owners) : resolveMethod(mark, owners);
  const isWrittenOut = mark.kind === 'field' ? mark.text !== '' : /\).+/.test(mark.text);
  if (found.error) {
    const isExcused =
      isWrittenOut && (isBeyondListing(mark) || (type.mark && isBeyondListing(type.mark)));
    if (!isExcused) report(source, mark.node, found.error);
    return;
  }
  mark.signature = found.signature;
  if (
    (listing.compiledMember(found.owner, found.signature)?.isStatic ?? mark.isStatic) !==
    mark.isStatic
  ) {
    report(
      source,
      mark.node,
      `${found.signature} is ${mark.isStatic ? 'not ' : ''}static in the SDK`,
    );
  }
  const listedLevel =
    type.partOf.length > 1
      ? sharedLevel(source, mark, found.signature, owners)
      : listing.sinceToMark(found.owner, found.signature);
  // A hidden member is one that devices had before the SDK listed it.
  settle(mark, mark.node, found.text, mark.hidden ? mark.since : listedLevel);
}

function checkConstants(source, type) {
  for (const { name, value, node } of type.constants) {
    const listed = listing.compiledMember(type.mark.text, name);
    if (listed?.value === undefined) continue;
    const held = { I: value | 0, F: Math.fround(value) }[listed.descriptor] ?? value;
    if (String(held) !== String(listed.value))
      report(source, node, `${name} is ${listed.value} in the SDK`);
  }
}

/** A member that moved up to a parent, such as setForeground, is older here than its mark says. */
function checkInheritedLevels(source, type) {
  const family = lineage(source, type);
  const listed = listing.listedClass(type.mark.text);
  for (const signature of listed.members.keys()) {
    const marks = family
      .flatMap(({ members }) => members)
      .filter((mark) => mark.signature === signature);
    const level = listing.membersOf(listed.name).get(signature);
    if (
      marks.length > 0 &&
      !signature.startsWith('<') &&
      marks.every(({ since }) => since > level)
    ) {
      report(
        source,
        type.node,
        `${listed.name} has ${shortForm(signature)} from level ${level}: mark it here too`,
      );
    }
  }
}

function listMissing(source, type) {
  const marked = new Set(
    lineage(source, type).flatMap(({ members }) => members.map(({ signature }) => signature)),
  );
  const missing = [...listing.listedClass(type.mark.text).members.keys()].filter(
    (signature) =>
      !marked.has(signature) &&
      listing.compiledMember(type.mark.text, signature)?.value === undefined,
  );
  if (missing.length > 0)
    console.log(`${type.mark.text}: ${[...new Set(missing.map(shortForm))].join(' ')}`);
}

const everyType = chosen.flatMap((source) => source.types.map((type) => [source, type]));
listing.loadCompiled(everyType.flatMap(([source, type]) => ownersOf(source, type)));

for (const source of chosen) {
  const edits = [];
  const settle = (mark, node, text, since) => {
    if (mark.text === text && (mark.since ?? 1) === (since ?? 1)) return;
    if (flags.check) report(source, node, `should be '${text}' since ${since ?? 'its class'}`);
    else edits.push(mark.rewrite(text, since));
    mark.since = since;
  };
  for (const type of source.types) {
    if (isListed(type)) {
      const { since } = listing.listedClass(type.mark.text);
      if (!type.mark.hidden)
        settle(type.mark, type.node, type.mark.text, since > 1 ? since : undefined);
      checkConstants(source, type);
    } else if (type.mark && !isBeyondListing(type.mark)) {
      report(source, type.node, `${type.mark.text} is not in the SDK; is it hidden?`);
    }
    for (const mark of type.members) checkMember(source, type, mark, settle);
  }
  edits.sort((first, second) => second.start - first.start);
  const edited = edits.reduce(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source.text,
  );
  if (edits.length > 0) writeFileSync(source.path, edited);
}

for (const [source, type] of everyType.filter(([, each]) => isListed(each))) {
  checkInheritedLevels(source, type);
  if (flags.missing) listMissing(source, type);
}
process.exitCode = problems > 0 ? 1 : 0;
