import { field, java, JavaObject } from '@vm';

@java('android.view.KeyCharacterMap$KeyData', { newable: true })
export class KeyData extends JavaObject {
  @field('C') displayLabel = 0;
  @field('C') number = 0;
  /** The key's character: plain, with Shift, with Alt, and with both. */
  @field('[C') meta = new Uint16Array(4);
}
