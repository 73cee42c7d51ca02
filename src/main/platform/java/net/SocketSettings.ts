import { api, JavaObject, javaPart } from '@vm';
import { checkArgument } from '@java/util/checks';
import { SocketException } from './exceptions';

/** What all sockets have. Buffer sizes and address reuse are hints, which are only kept. */
@javaPart('java.net.Socket', 'java.net.ServerSocket', 'java.net.DatagramSocket')
export class SocketSettings extends JavaObject {
  protected timeout = 0;
  protected closed = false;
  private reusesAddress = false;
  private receiveBuffer = 131_072;

  @api('(I)V') setSoTimeout(millis: number): void {
    this.checkOpen();
    checkArgument(millis >= 0, "timeout can't be negative");
    this.timeout = millis;
  }
  @api('()I') getSoTimeout(): number {
    this.checkOpen();
    return this.timeout;
  }
  @api('(Z)V') setReuseAddress(reuses: boolean): void {
    this.reusesAddress = reuses;
  }
  @api('()Z') getReuseAddress(): boolean {
    return this.reusesAddress;
  }
  @api('(I)V') setReceiveBufferSize(size: number): void {
    checkArgument(size > 0, 'invalid receive size');
    this.receiveBuffer = size;
  }
  @api('()I') getReceiveBufferSize(): number {
    return this.receiveBuffer;
  }
  @api('()Z') isClosed(): boolean {
    return this.closed;
  }

  protected checkOpen(): void {
    if (this.closed) throw new SocketException('Socket is closed');
  }
}

@javaPart('java.net.Socket', 'java.net.DatagramSocket')
export class SenderSettings extends SocketSettings {
  private sendBuffer = 131_072;
  private trafficClass = 0;

  @api('(I)V') setSendBufferSize(size: number): void {
    checkArgument(size > 0, 'negative send size');
    this.sendBuffer = size;
  }
  @api('()I') getSendBufferSize(): number {
    return this.sendBuffer;
  }
  @api('(I)V') setTrafficClass(value: number): void {
    checkArgument(value >= 0 && value < 256, 'tc is not in range 0 -- 255');
    this.trafficClass = value;
  }
  @api('()I') getTrafficClass(): number {
    return this.trafficClass;
  }
}
