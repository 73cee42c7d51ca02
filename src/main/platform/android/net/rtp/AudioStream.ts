import { IllegalStateException } from '@java/lang/exceptions';
import type { InetAddress } from '@java/net/InetAddress';
import { isThisDevice, LOOPBACK } from '@java/net/line/addresses';
import { checkArgument } from '@java/util/checks';
import { api, blocking, java } from '@vm';
import { FIRST_DYNAMIC_TYPE, LAST_TYPE, type AudioCodec } from './AudioCodec';
import type { AudioGroup } from './AudioGroup';
import { Leg, NO_DTMF } from './Leg';
import { RtpStream, StreamMode } from './RtpStream';

@java('android.net.rtp.AudioStream', { since: 12 })
export class AudioStream extends RtpStream {
  private codec: AudioCodec | null = null;
  private dtmfType = NO_DTMF;
  private group: AudioGroup | null = null;

  @api('<init>(Ljava/net/InetAddress;)V', { blocks: true }) initAudioStream(
    address: InetAddress | null,
  ): this {
    return blocking(this.opening(address));
  }

  override isBusy(): boolean {
    return this.group !== null;
  }

  @api('()Landroid/net/rtp/AudioGroup;') getGroup(): AudioGroup | null {
    return this.group;
  }

  @api('(Landroid/net/rtp/AudioGroup;)V') join(group: AudioGroup | null): void {
    if (group === this.group) return;
    this.group?.remove(this);
    this.group = null;
    group?.add(this, this.newLeg());
    this.group = group;
  }

  @api('()Landroid/net/rtp/AudioCodec;') getCodec(): AudioCodec | null {
    return this.codec;
  }

  @api('(Landroid/net/rtp/AudioCodec;)V') setCodec(codec: AudioCodec): void {
    this.checkIdle();
    checkArgument(codec.type !== this.dtmfType, 'The type is used by DTMF');
    this.codec = codec;
  }

  @api('()I') getDtmfType(): number {
    return this.dtmfType;
  }

  @api('(I)V') setDtmfType(type: number): void {
    this.checkIdle();
    if (type !== NO_DTMF) {
      checkArgument(type >= FIRST_DYNAMIC_TYPE && type <= LAST_TYPE, 'Invalid type');
      checkArgument(type !== this.codec?.type, 'The type is used by codec');
    }
    this.dtmfType = type;
  }

  private newLeg(): Leg {
    const { mailbox, codec, dtmfType } = this;
    const address = this.getRemoteAddress()?.getHostAddress();
    if (!mailbox) throw new IllegalStateException('The stream has been released');
    if (!codec) throw new IllegalStateException('The stream has no codec');
    if (!address) throw new IllegalStateException('The stream is not associated with a peer');
    mailbox.drain();
    return new Leg({
      mailbox,
      // Every device has the same address, and their ports meet on the host's loopback.
      address: isThisDevice(address) ? LOOPBACK : address,
      port: this.getRemotePort(),
      sends: this.getMode() !== StreamMode.RECEIVE_ONLY,
      receives: this.getMode() !== StreamMode.SEND_ONLY,
      coder: codec.coder(),
      type: codec.type,
      dtmfType,
    });
  }
}
