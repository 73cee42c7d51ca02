/** What a reader learns of a tag as it selects it, and how it then talks to it. */

export type TagIdentity = { uid: Uint8Array } & (
  | { radio: 'A'; atqa: Uint8Array; sak: number; historicalBytes?: Uint8Array }
  | {
      radio: 'B';
      applicationData: Uint8Array;
      protocolInfo: Uint8Array;
      hiLayerResponse: Uint8Array;
    }
  | { radio: 'F'; manufacturer: Uint8Array; systemCode: Uint8Array }
  | { radio: 'V'; responseFlags: number; dsfId: number }
);

/** The command set that a tag speaks. */
export type TagFamily = 'ultralight' | 'classic' | 'iso-dep' | 'felica' | 'vicinity';

/** The sectors of a MIFARE Classic, by its select acknowledge. */
export const CLASSIC_SECTORS: Record<number, number> = { 0x09: 5, 0x08: 16, 0x18: 40 };

export function familyOf(identity: TagIdentity): TagFamily {
  if (identity.radio !== 'A')
    return ({ B: 'iso-dep', F: 'felica', V: 'vicinity' } as const)[identity.radio];
  if (identity.sak in CLASSIC_SECTORS) return 'classic';
  return identity.sak & 0x20 ? 'iso-dep' : 'ultralight';
}

/** A talk with a tag: it yields each command, and gets the answer, or null for a refusal. */
export type Exchange<Result> = Generator<Uint8Array, Result, Uint8Array | null>;

/** The tag would not do what an exchange needed of it. */
export class TagRefusal extends Error {}

/** Sends a command that has to be answered. */
export function* ask(command: Uint8Array): Exchange<Uint8Array> {
  const answer = yield command;
  if (answer === null) throw new TagRefusal('Transceive failed');
  return answer;
}
