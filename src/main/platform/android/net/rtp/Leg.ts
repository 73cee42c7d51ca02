import { SocketException } from '@java/net/exceptions';
import type { Mailbox } from '@java/net/line/Mailbox';
import { entropy } from '@vm';
import type { Coder } from './AudioCodec';
import { JitterBuffer } from './JitterBuffer';
import { eventPayload, readPacket, writePacket } from './packets';

export const SAMPLE_RATE = 8000;
export const FRAME_MILLIS = 20;
export const FRAME_SAMPLES = (SAMPLE_RATE * FRAME_MILLIS) / 1000;
/** With nothing to say, a leg still sends a frame each second, which keeps a NAT's port open. */
const KEEP_ALIVE_FRAMES = 50;
const EVENT_FRAMES = 8;
/** The last packet of an event is repeated, in case it is lost. */
const EVENT_ENDS = 3;
export const NO_DTMF = -1;

export interface LegSettings {
  mailbox: Mailbox;
  address: string;
  port: number;
  sends: boolean;
  receives: boolean;
  coder: Coder;
  type: number;
  dtmfType: number;
}

/** A stream's traffic while it is in a group, a frame at a time. */
export class Leg {
  private readonly buffer = new JitterBuffer();
  private readonly source: number;
  private sequence = entropy.nextInt() & 0x7fff;
  private timestamp = entropy.nextInt();
  private silentFrames = KEEP_ALIVE_FRAMES;
  private readonly events: number[] = [];
  private eventFrames = 0;

  constructor(private readonly settings: LegSettings) {
    // Devices with one seed draw the same numbers, and differ in their ports.
    this.source = entropy.nextInt() ^ settings.mailbox.port;
  }

  /** The peer's next frame, if it has sent one. */
  listen(): Int16Array | null {
    const { mailbox, receives, type, coder } = this.settings;
    for (const { bytes } of mailbox.drain()) {
      const packet = receives ? readPacket(bytes) : null;
      if (packet?.type === type)
        this.buffer.put(packet.source, packet.timestamp, coder.decode(packet.payload));
    }
    return this.buffer.take(FRAME_SAMPLES);
  }

  queueEvent(event: number): void {
    if (this.settings.sends && this.settings.dtmfType !== NO_DTMF) this.events.push(event);
  }

  speak(frame: Int16Array | null): void {
    const { sends, coder, type } = this.settings;
    if (!sends) return;
    if (this.events.length > 0) this.continueEvent();
    else if (frame || this.silentFrames >= KEEP_ALIVE_FRAMES) {
      const payload = coder.encode(frame ?? new Int16Array(FRAME_SAMPLES));
      this.send(type, this.silentFrames > 0, this.timestamp, payload);
      this.silentFrames = 0;
    } else this.silentFrames++;
    this.timestamp = (this.timestamp + FRAME_SAMPLES) | 0;
  }

  /** Every packet of an event has the timestamp of its start, and its length so far. */
  private continueEvent(): void {
    const start = this.timestamp - this.eventFrames * FRAME_SAMPLES;
    const frames = Math.min(++this.eventFrames, EVENT_FRAMES);
    const payload = eventPayload(this.events[0], frames * FRAME_SAMPLES, frames === EVENT_FRAMES);
    this.send(this.settings.dtmfType, frames === 1, start, payload);
    if (this.eventFrames < EVENT_FRAMES + EVENT_ENDS - 1) return;
    this.events.shift();
    this.eventFrames = 0;
  }

  private send(type: number, marker: boolean, timestamp: number, payload: Uint8Array): void {
    const { mailbox, address, port } = this.settings;
    const sequence = this.sequence++ & 0xffff;
    const bytes = writePacket({ type, marker, sequence, timestamp, source: this.source, payload });
    try {
      mailbox.send({ address, port, bytes });
    } catch (error) {
      // With no network the packet is lost, and the call goes on.
      if (!(error instanceof SocketException)) throw error;
    }
  }
}
