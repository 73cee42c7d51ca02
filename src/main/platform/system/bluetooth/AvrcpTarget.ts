import { radio } from '@android/bluetooth/stack/radio';
import { remoteAt, type ClassicRemote, type Remote } from '@android/bluetooth/stack/remotes';
import { Channel } from '@android/bluetooth/stack/Channel';
import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import { MediaKey, moveMediaKey } from '@android/media/media-buttons';
import { currentRemoteControl, remoteDisplays } from '@android/media/remote-controls';
import { MetadataKey } from '@android/media/RemoteControlClient';
import { avrcpTellsTrack, playAndPauseKeysExist } from '@rules/bluetooth';
import { fullUuid } from '@shared/bluetooth/uuids';
import type { AvrcpButton, PlayStatus } from '@shared/peripherals/avrcp';
import type { RequestOf } from '@shared/peripherals/buses';
import { clock, type Timer } from '@vm';

const CAR_AUDIO = 0x200420;
const GATHERING_MILLIS = 20;
const KEYS: Record<AvrcpButton, number> = {
  play: MediaKey.PLAY,
  pause: MediaKey.PAUSE,
  next: MediaKey.NEXT,
  previous: MediaKey.PREVIOUS,
};
/** By `RemoteControlClient.PLAYSTATE_*`. */
const STATUSES: PlayStatus[] = [
  'stopped',
  'stopped',
  'paused',
  'playing',
  'seeking forward',
  'seeking back',
  'seeking forward',
  'seeking back',
  'playing',
  'error',
];

function nowPlaying(): RequestOf<'avrcp'>[] {
  const client = currentRemoteControl();
  const text = (key: number) => client?.metadata.texts.get(key) ?? '';
  const position = client?.position ?? null;
  const track = {
    title: text(MetadataKey.TITLE),
    artist: text(MetadataKey.ARTIST) || text(MetadataKey.ALBUM_ARTIST),
    album: text(MetadataKey.ALBUM),
    lengthMillis: client?.metadata.numbers.get(MetadataKey.DURATION) ?? null,
  };
  const playback = {
    status: STATUSES[client?.state ?? 0] ?? 'error',
    positionMillis: position === null ? null : Math.round(position),
  };
  return [
    { type: 'track', track },
    { type: 'playback', playback },
  ];
}

/** The device's side of AVRCP. The remote control is paired, and connected whenever it can be. */
export class AvrcpTarget implements ClassicRemote {
  readonly services = [fullUuid('110e')];
  readonly discoverable = false;
  private readonly remote: Remote;
  private isConnected = false;
  /** The last request of each type, as JSON. */
  private readonly told = new Map<string, string>();
  private telling: Timer | null = null;

  constructor(private readonly link: PeripheralLink<'avrcp'>) {
    this.remote = remoteAt(link.description.address);
    this.remote.attachClassic(this, link.name, CAR_AUDIO);
    const changed = () => this.update();
    radio.listeners.add(changed);
    remoteDisplays.add(changed);
    link.listen({
      event: ({ button }) => this.press(button),
      rangeChanged: changed,
      detached: () => {
        radio.listeners.delete(changed);
        remoteDisplays.delete(changed);
        this.update();
        this.remote.detachClassic();
      },
    });
    this.update();
  }

  get inReach(): boolean {
    return this.link.attached && this.link.inRange;
  }

  /** It has no RFCOMM service. */
  call(): Channel {
    const channel = new Channel(this.remote, {
      // eslint-disable-next-line require-yield -- nothing is sent, so there is nothing to wait for
      *sending() {
        return false;
      },
      closed() {},
    });
    channel.close(false);
    return channel;
  }

  private press(button: AvrcpButton): void {
    if (!this.isConnected) return;
    const hasOnlyToggle = !playAndPauseKeysExist() && (button === 'play' || button === 'pause');
    const key = hasOnlyToggle ? MediaKey.PLAY_PAUSE : KEYS[button];
    for (const move of ['down', 'up'] as const) moveMediaKey(key, move);
  }

  private update(): void {
    const connected = this.inReach && radio.isOn;
    if (connected !== this.isConnected) {
      this.isConnected = connected;
      this.told.clear();
      this.remote.countConnection(connected ? 1 : -1);
    }
    // An app sets several things in a row, and they are told together.
    if (avrcpTellsTrack())
      this.telling ??= clock.schedule(clock.uptime() + GATHERING_MILLIS, () => this.tell());
  }

  private tell(): void {
    this.telling = null;
    if (!this.isConnected) return;
    for (const request of nowPlaying()) {
      const text = JSON.stringify(request);
      if (this.told.get(request.type) !== text) this.link.send(request);
      this.told.set(request.type, text);
    }
  }
}
