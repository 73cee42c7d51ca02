import type * as G711 from 'alawmulaw';
import { loadLater } from '@apk/load-later';
import { api, field, gap, java, JavaObject } from '@vm';

const g711 = loadLater<typeof G711>('alawmulaw');

export const FIRST_DYNAMIC_TYPE = 96;
export const LAST_TYPE = 127;

/** Turns samples at 8 kHz into a payload, and back. */
export interface Coder {
  encode(samples: Int16Array): Uint8Array;
  decode(payload: Uint8Array): Int16Array;
}

@java('android.net.rtp.AudioCodec', { since: 12 })
export class AudioCodec extends JavaObject {
  @field('Landroid/net/rtp/AudioCodec;') static readonly PCMU = new AudioCodec(0, 'PCMU/8000');
  @field('Landroid/net/rtp/AudioCodec;') static readonly PCMA = new AudioCodec(8, 'PCMA/8000');
  @field('Landroid/net/rtp/AudioCodec;') static readonly GSM = new AudioCodec(3, 'GSM/8000');
  @field('Landroid/net/rtp/AudioCodec;') static readonly GSM_EFR = new AudioCodec(
    96,
    'GSM-EFR/8000',
  );
  @field('Landroid/net/rtp/AudioCodec;') static readonly AMR = new AudioCodec(97, 'AMR/8000');

  @field('I') readonly type: number;
  @field('Ljava/lang/String;') readonly rtpmap: string;
  @field('Ljava/lang/String;') readonly fmtp: string | null;

  constructor(type = 0, rtpmap = '', fmtp: string | null = null) {
    super();
    this.type = type;
    this.rtpmap = rtpmap;
    this.fmtp = fmtp;
  }

  /** Only those that the lab can code, so that an app which negotiates settles on one of them. */
  @api('()[Landroid/net/rtp/AudioCodec;') static getCodecs(): AudioCodec[] {
    return [AudioCodec.PCMU, AudioCodec.PCMA];
  }

  @api('(ILjava/lang/String;Ljava/lang/String;)Landroid/net/rtp/AudioCodec;') static getCodec(
    type: number,
    rtpmap: string | null,
    fmtp: string | null,
  ): AudioCodec | null {
    if (type < 0 || type > LAST_TYPE) return null;
    const name = rtpmap?.trim().toUpperCase().replace(/\/1$/, '');
    const known = AudioCodec.getCodecs().find((codec) =>
      name === undefined ? codec.type === type : codec.rtpmap === name,
    );
    return known ? new AudioCodec(type, rtpmap ?? known.rtpmap, fmtp) : null;
  }

  coder(): Coder {
    const name = this.rtpmap.trim().toUpperCase().split('/')[0];
    if (name === 'PCMU') return g711().mulaw;
    return name === 'PCMA' ? g711().alaw : gap(`RTP with the ${name} codec`);
  }
}
