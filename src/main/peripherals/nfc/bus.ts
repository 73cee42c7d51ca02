import { textRecord, uriRecord } from '@shared/nfc/records';
import type { BuiltIn, BusSupport, VirtualContext } from '../bus-support';
import { nfcDecoder } from './decoder';
import { Peer } from './Peer';
import { buildChip, MODELS, tagSchema, type ModelName, type TagDefinition } from './tag-file';
import { VirtualTag } from './VirtualTag';

/** These come as from the factory, for an app to format. */
const BLANK: ModelName[] = ['mifare-ultralight', 'mifare-classic', 'mifare-classic-4k'];

function createTag(definition: TagDefinition, { name }: VirtualContext): VirtualTag {
  return new VirtualTag(MODELS[definition.tag].name, buildChip(definition, name));
}

function builtIn(tag: ModelName): BuiltIn<'nfc'> {
  const records = () => [
    uriRecord('https://example.com/dreamlab'),
    textRecord('Hello from Dreamlab', 'en'),
  ];
  return {
    name: MODELS[tag].name,
    create: (context) =>
      createTag(BLANK.includes(tag) ? { tag } : { tag, records: records() }, context),
  };
}

export const support: BusSupport<'nfc', TagDefinition> = {
  bus: 'nfc',
  faults: ['outOfRange', 'delayMillis', 'stalled'],
  builtIns: Object.fromEntries(
    (Object.keys(MODELS) as ModelName[]).map((tag) => [tag, builtIn(tag)]),
  ),
  file: { schema: tagSchema, create: createTag },
  pair: () => Peer.pair(),
  share: ({ type }) =>
    type === 'reselect' ? { kind: 'answered', reply: null } : { kind: 'paired', channel: type },
  decoder: nfcDecoder,
};
