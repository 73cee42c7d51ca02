import { api, java, JavaObject } from '@vm';
import { SecurityException } from '@java/lang/exceptions';
import { silencingNeedsPolicyAccess } from '@rules/system-services';
import { sendSystemBroadcast } from '../content/broadcast-service';
import { Intent } from '../content/Intent';
import { callerHolds } from '../content/permission-checks';
import { registerSystemService } from '../content/system-services';
import type { KeyEvent } from '../view/KeyEvent';
import { abandonFocus, takeFocus, type AudioFocusRequest, type FocusListener } from './audio-focus';
import {
  addButtonReceiver,
  isMediaKey,
  removeButtonReceiver,
  sendMediaKey,
  type ButtonReceiver,
} from './media-buttons';
import { registerRemoteControl, unregisterRemoteControl } from './remote-controls';
import type { RemoteControlClient } from './RemoteControlClient';
import {
  changeRinger,
  changeVolume,
  isMuted,
  mute,
  Ringer,
  ringerMode,
  STREAM_MUSIC,
  STREAM_RING,
  streamOf,
  volumeOf,
} from './volumes';
import { muteMicrophone } from './engine/microphone';
import { isStreamActive, newAudioSession } from './engine/speaker';

const GRANTED = 1;
const Adjust = { MUTE: -100, UNMUTE: 100, TOGGLE_MUTE: 101 };
const VIBRATE_SETTING_ON = 1;
const VIBRATE_SETTING_ONLY_SILENT = 2;

const routing = { mode: 0, speakerphone: false, microphoneMuted: false };
const vibrateSettings = new Map<number, number>();

export const isMicrophoneMuted = (): boolean => routing.microphoneMuted;

/** Without the permission, Android logs a denial and changes nothing. */
function route(change: Partial<typeof routing>): void {
  if (callerHolds('android.permission.MODIFY_AUDIO_SETTINGS')) Object.assign(routing, change);
}

/** A device has a speaker that plays nothing, and no headset. */
@java('android.media.AudioManager')
export class AudioManager extends JavaObject {
  @api('(I)I') getStreamMaxVolume(stream: number): number {
    return streamOf(stream).max;
  }

  @api('(I)I', { since: 28 }) getStreamMinVolume(stream: number): number {
    return streamOf(stream).min;
  }

  @api('(I)I') getStreamVolume(stream: number): number {
    return volumeOf(stream);
  }

  @api('(III)V') setStreamVolume(stream: number, volume: number, _flags: number): void {
    changeVolume(stream, volume);
  }

  @api('(III)V') adjustStreamVolume(stream: number, direction: number, _flags: number): void {
    if (direction === Adjust.TOGGLE_MUTE) mute(stream, !isMuted(stream));
    else if (direction === Adjust.MUTE || direction === Adjust.UNMUTE)
      mute(stream, direction === Adjust.MUTE);
    else if (direction !== 0) changeVolume(stream, volumeOf(stream) + direction);
  }

  @api('(II)V') adjustVolume(direction: number, flags: number): void {
    this.adjustStreamVolume(STREAM_RING, direction, flags);
  }

  @api('(III)V') adjustSuggestedStreamVolume(
    direction: number,
    stream: number,
    flags: number,
  ): void {
    this.adjustStreamVolume(stream < 0 ? STREAM_MUSIC : stream, direction, flags);
  }

  @api('(IZ)V') setStreamMute(stream: number, on: boolean): void {
    mute(stream, on);
  }

  @api('(I)Z', { since: 23 }) isStreamMute(stream: number): boolean {
    return isMuted(stream);
  }

  @api('()I') getRingerMode(): number {
    return ringerMode();
  }

  @api('(I)V') setRingerMode(mode: number): void {
    if (mode < Ringer.SILENT || mode > Ringer.NORMAL) return;
    if (mode === Ringer.SILENT && silencingNeedsPolicyAccess.noted())
      throw new SecurityException('Not allowed to change Do Not Disturb state');
    changeRinger(mode);
  }

  @api('(I)I') getVibrateSetting(type: number): number {
    return vibrateSettings.get(type) ?? VIBRATE_SETTING_ONLY_SILENT;
  }

  @api('(II)V') setVibrateSetting(type: number, setting: number): void {
    vibrateSettings.set(type, setting);
  }

  @api('(I)Z') shouldVibrate(type: number): boolean {
    const setting = this.getVibrateSetting(type);
    if (setting === VIBRATE_SETTING_ON) return ringerMode() !== Ringer.SILENT;
    return setting === VIBRATE_SETTING_ONLY_SILENT && ringerMode() === Ringer.VIBRATE;
  }

  @api('()I') getMode(): number {
    return routing.mode;
  }

  @api('()Z') isSpeakerphoneOn(): boolean {
    return routing.speakerphone;
  }

  @api('()Z') isMicrophoneMute(): boolean {
    return routing.microphoneMuted;
  }

  @api('(I)V') setMode(mode: number): void {
    route({ mode });
  }

  @api('(Z)V') setSpeakerphoneOn(speakerphone: boolean): void {
    route({ speakerphone });
  }

  @api('(Z)V') setMicrophoneMute(microphoneMuted: boolean): void {
    route({ microphoneMuted });
    muteMicrophone(microphoneMuted);
  }

  @api('()Z') isMusicActive(): boolean {
    return isStreamActive(STREAM_MUSIC);
  }

  @api('()I', { since: 21 }) generateAudioSessionId(): number {
    return newAudioSession();
  }

  @api('isWiredHeadsetOn()Z', { since: 5 })
  @api('isBluetoothA2dpOn()Z', { since: 3 })
  @api('isBluetoothScoOn()Z')
  @api('isBluetoothScoAvailableOffCall()Z', { since: 8 })
  @api('()Z', { since: 21 })
  isVolumeFixed(): boolean {
    return false;
  }

  /** With no headset, the link is reported as disconnected. */
  @api('()V', { since: 8 }) startBluetoothSco(): void {
    const intent = new Intent('android.media.ACTION_SCO_AUDIO_STATE_UPDATED');
    sendSystemBroadcast(intent.putIntExtra('android.media.extra.SCO_AUDIO_STATE', 0), {
      sticky: true,
    });
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;', { since: 17 }) getProperty(
    key: string,
  ): string | null {
    if (key === 'android.media.property.OUTPUT_SAMPLE_RATE') return '48000';
    return key === 'android.media.property.OUTPUT_FRAMES_PER_BUFFER' ? '240' : null;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;', { since: 5 }) getParameters(): string {
    return '';
  }

  @api('(Landroid/media/AudioManager$OnAudioFocusChangeListener;II)I', { since: 8 })
  requestAudioFocus(listener: FocusListener | null, _stream: number, gain: number): number {
    takeFocus(listener, gain, null);
    return GRANTED;
  }

  @api('requestAudioFocus(Landroid/media/AudioFocusRequest;)I', { since: 26 }) requestFocusAs(
    request: AudioFocusRequest,
  ): number {
    takeFocus(request.listener, request.gain, request.handler);
    return GRANTED;
  }

  @api('(Landroid/media/AudioManager$OnAudioFocusChangeListener;)I', { since: 8 })
  abandonAudioFocus(listener: FocusListener | null): number {
    abandonFocus(listener);
    return GRANTED;
  }

  @api('(Landroid/media/AudioFocusRequest;)I', { since: 26 }) abandonAudioFocusRequest(
    request: AudioFocusRequest,
  ): number {
    return this.abandonAudioFocus(request.listener);
  }

  @api('(Landroid/content/ComponentName;)V', { since: 8 })
  @api('(Landroid/app/PendingIntent;)V', { since: 18 })
  registerMediaButtonEventReceiver(receiver: ButtonReceiver | null): void {
    addButtonReceiver(receiver);
  }

  @api('(Landroid/content/ComponentName;)V', { since: 8 })
  @api('(Landroid/app/PendingIntent;)V', { since: 18 })
  unregisterMediaButtonEventReceiver(receiver: ButtonReceiver | null): void {
    removeButtonReceiver(receiver);
  }

  @api('(Landroid/view/KeyEvent;)V', { since: 19 }) dispatchMediaKeyEvent(event: KeyEvent): void {
    if (isMediaKey(event.getKeyCode())) sendMediaKey(event);
  }

  @api('(Landroid/media/RemoteControlClient;)V', { since: 14 }) registerRemoteControlClient(
    client: RemoteControlClient | null,
  ): void {
    registerRemoteControl(client);
  }

  @api('(Landroid/media/RemoteControlClient;)V', { since: 14 }) unregisterRemoteControlClient(
    client: RemoteControlClient | null,
  ): void {
    unregisterRemoteControl(client);
  }

  @api('(I)V', { inert: true })
  @api('(IF)V', { since: 3, inert: true })
  @api('loadSoundEffects()V', { inert: true })
  @api('unloadSoundEffects()V', { inert: true })
  @api('setParameters(Ljava/lang/String;)V', { since: 5, inert: true })
  @api('setStreamSolo(IZ)V', { inert: true })
  @api('setBluetoothScoOn(Z)V', { inert: true })
  @api('setBluetoothA2dpOn(Z)V', { since: 3, inert: true })
  @api('stopBluetoothSco()V', { since: 8, inert: true })
  playSoundEffect(): void {}
}

registerSystemService('audio', {
  className: 'android.media.AudioManager',
  create: () => new AudioManager(),
});
