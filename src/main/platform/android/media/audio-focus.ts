/** Who has the device's audio focus: a stack, whose top holds it. */
import { api, currentProcess, java, javaInterface, JavaObject, type VmProcess } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { checkArgument, nonNull } from '@java/util/checks';
import { deliveryOn, type Delivery } from '../content/listeners';
import type { Handler } from '../os/Handler';
import { AudioAttributes } from './AudioAttributes';

export interface FocusListener {
  onAudioFocusChange(change: number): void;
}

export const FocusListener = javaInterface<FocusListener>(
  'android.media.AudioManager$OnAudioFocusChangeListener',
  { since: 8, methods: { onAudioFocusChange: '(I)V' } },
);

const GAIN = 1;
const GAIN_TRANSIENT = 2;
const GAIN_TRANSIENT_EXCLUSIVE = 4;
const USAGE_MEDIA = 1;

interface Holder {
  listener: FocusListener | null;
  process: VmProcess;
  deliver: Delivery;
  /** What it was last told. Each loss is the negative of the gain that caused it. */
  state: number;
}

let holders: Holder[] = [];

function tell(holder: Holder, state: number): void {
  if (holder.state === state) return;
  holder.state = state;
  holder.deliver(() => holder.listener?.onAudioFocusChange(state));
}

function remove(listener: FocusListener | null): void {
  const own = currentProcess();
  holders = holders.filter(
    (each) => each.process.alive && !(each.process === own && each.listener === listener),
  );
}

export function takeFocus(
  listener: FocusListener | null,
  gain: number,
  handler: Handler | null,
): void {
  remove(listener);
  const loss = -(gain === GAIN_TRANSIENT_EXCLUSIVE ? GAIN_TRANSIENT : gain);
  // One that has had to pause is not then told that it may merely duck.
  for (const holder of holders)
    if (holder.state === GAIN || loss > holder.state) tell(holder, loss);
  if (gain === GAIN) holders = [];
  holders.push({ listener, process: currentProcess(), deliver: deliveryOn(handler), state: GAIN });
}

export function abandonFocus(listener: FocusListener | null): void {
  remove(listener);
  const top = holders.at(-1);
  if (top) tell(top, GAIN);
}

@java('android.media.AudioFocusRequest', { since: 26 })
export class AudioFocusRequest extends JavaObject {
  gain = GAIN;
  attributes = new AudioAttributes(USAGE_MEDIA);
  listener: FocusListener | null = null;
  handler: Handler | null = null;
  pauses = false;
  delayed = false;

  @api('()I') getFocusGain(): number {
    return this.gain;
  }

  @api('()Landroid/media/AudioAttributes;') getAudioAttributes(): AudioAttributes {
    return this.attributes;
  }

  @api('()Z') willPauseWhenDucked(): boolean {
    return this.pauses;
  }

  @api('()Z') acceptsDelayedFocusGain(): boolean {
    return this.delayed;
  }
}

@java('android.media.AudioFocusRequest$Builder', { since: 26 })
export class AudioFocusRequestBuilder extends JavaObject {
  private readonly draft = new AudioFocusRequest();

  @api('<init>(I)V') @api('(I)Landroid/media/AudioFocusRequest$Builder;') setFocusGain(
    gain: number,
  ): this {
    checkArgument(
      gain >= GAIN && gain <= GAIN_TRANSIENT_EXCLUSIVE,
      `Illegal audio focus gain type ${gain}`,
    );
    this.draft.gain = gain;
    return this;
  }

  @api('<init>(Landroid/media/AudioFocusRequest;)V') initCopy(source: AudioFocusRequest): this {
    Object.assign(this.draft, source);
    return this;
  }

  @api(
    '(Landroid/media/AudioManager$OnAudioFocusChangeListener;)Landroid/media/AudioFocusRequest$Builder;',
  )
  @api(
    '(Landroid/media/AudioManager$OnAudioFocusChangeListener;Landroid/os/Handler;)Landroid/media/AudioFocusRequest$Builder;',
  )
  setOnAudioFocusChangeListener(
    listener: FocusListener | null,
    handler: Handler | null = null,
  ): this {
    this.draft.listener = nonNull(listener, 'Illegal null focus listener');
    this.draft.handler = handler;
    return this;
  }

  @api('(Landroid/media/AudioAttributes;)Landroid/media/AudioFocusRequest$Builder;')
  setAudioAttributes(attributes: AudioAttributes): this {
    this.draft.attributes = attributes;
    return this;
  }

  @api('(Z)Landroid/media/AudioFocusRequest$Builder;') setWillPauseWhenDucked(
    pauses: boolean,
  ): this {
    this.draft.pauses = pauses;
    return this;
  }

  @api('(Z)Landroid/media/AudioFocusRequest$Builder;') setAcceptsDelayedFocusGain(
    delayed: boolean,
  ): this {
    this.draft.delayed = delayed;
    return this;
  }

  @api('()Landroid/media/AudioFocusRequest;') build(): AudioFocusRequest {
    if ((this.draft.delayed || this.draft.pauses) && !this.draft.listener)
      throw new IllegalStateException(
        "Can't use delayed focus or pause on duck without a listener",
      );
    return Object.assign(new AudioFocusRequest(), this.draft);
  }
}
