import { CLASSIC_SECTORS, familyOf, TagRefusal, type Exchange, type TagIdentity } from '../tag';
import type { NdefContent, NdefMapping } from './mapping';
import { mifareClassic } from './mifare-classic';
import { type2 } from './type2';
import { type3 } from './type3';
import { type4 } from './type4';
import { type5 } from './type5';

export function mappingFor(identity: TagIdentity): NdefMapping {
  if (identity.radio === 'A' && identity.sak in CLASSIC_SECTORS)
    return mifareClassic(identity.uid, CLASSIC_SECTORS[identity.sak]);
  if (identity.radio === 'F') return type3(identity.uid);
  if (identity.radio === 'V') return type5;
  return familyOf(identity) === 'iso-dep' ? type4 : type2;
}

/** Null for a tag that is not formatted, or that keeps its content behind a key. */
export function* detectNdef(mapping: NdefMapping): Exchange<NdefContent | null> {
  try {
    return yield* mapping.read();
  } catch (error) {
    if (error instanceof TagRefusal) return null;
    throw error;
  }
}

export function* writeNdef(mapping: NdefMapping, message: Uint8Array): Exchange<void> {
  const content = yield* detectNdef(mapping);
  if (!content) throw new TagRefusal('Tag is not ndef');
  if (!content.writable) throw new TagRefusal('Tag is read-only');
  if (message.length > content.capacity)
    throw new TagRefusal(
      `The message has ${message.length} bytes, and the tag holds ${content.capacity}`,
    );
  yield* mapping.write(message);
}
