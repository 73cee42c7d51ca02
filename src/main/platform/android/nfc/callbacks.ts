import { field, java, javaInterface, JavaObject } from '@vm';
import type { NdefMessage } from './NdefMessage';
import type { NfcAdapter } from './NfcAdapter';
import type { Tag } from './Tag';

@java('android.nfc.NfcEvent', { since: 14 })
export class NfcEvent extends JavaObject {
  @field('Landroid/nfc/NfcAdapter;') readonly nfcAdapter: NfcAdapter;
  @field('I', { since: 23 }) readonly peerLlcpMajorVersion = 1;
  @field('I', { since: 23 }) readonly peerLlcpMinorVersion = 1;

  constructor(adapter: NfcAdapter) {
    super();
    this.nfcAdapter = adapter;
  }
}

export interface ReaderCallback {
  onTagDiscovered(tag: Tag): void;
}
export const ReaderCallback = javaInterface<ReaderCallback>(
  'android.nfc.NfcAdapter$ReaderCallback',
  { since: 19, methods: { onTagDiscovered: '(Landroid/nfc/Tag;)V' } },
);

export interface CreateNdefMessageCallback {
  createNdefMessage(event: NfcEvent): NdefMessage | null;
}
export const CreateNdefMessageCallback = javaInterface<CreateNdefMessageCallback>(
  'android.nfc.NfcAdapter$CreateNdefMessageCallback',
  {
    since: 14,
    methods: { createNdefMessage: '(Landroid/nfc/NfcEvent;)Landroid/nfc/NdefMessage;' },
  },
);

export interface OnNdefPushCompleteCallback {
  onNdefPushComplete(event: NfcEvent): void;
}
export const OnNdefPushCompleteCallback = javaInterface<OnNdefPushCompleteCallback>(
  'android.nfc.NfcAdapter$OnNdefPushCompleteCallback',
  { since: 14, methods: { onNdefPushComplete: '(Landroid/nfc/NfcEvent;)V' } },
);

export interface OnTagRemovedListener {
  onTagRemoved(): void;
}
export const OnTagRemovedListener = javaInterface<OnTagRemovedListener>(
  'android.nfc.NfcAdapter$OnTagRemovedListener',
  { since: 24, methods: { onTagRemoved: '()V' } },
);
