import { api, field, java, JavaObject } from '@vm';

@java('android.database.CharArrayBuffer')
export class CharArrayBuffer extends JavaObject {
  @field('[C') data: Uint16Array | null = null;
  @field('I') sizeCopied = 0;

  @api('<init>(I)V') @api('<init>([C)V') initCharArrayBuffer(
    room: number | Uint16Array | null,
  ): this {
    this.data = typeof room === 'number' ? new Uint16Array(room) : room;
    return this;
  }

  fill(text: string): void {
    if (!this.data || this.data.length < text.length) this.data = new Uint16Array(text.length);
    for (let index = 0; index < text.length; index++) this.data[index] = text.charCodeAt(index);
    this.sizeCopied = text.length;
  }
}
