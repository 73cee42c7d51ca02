/** The device's end of its line to the lab, which holds the real sockets. */
import type {
  NetworkNews,
  NetworkRequest,
  SocketNews,
  SocketRequest,
} from '@shared/network/protocol';
import { currentProcess, type VmProcess } from '@vm';

/** A replayed device has no lab to send to. Its journal holds the answers. */
let transmit: (request: NetworkRequest) => void = () => {};
let isOn = false;
let lastId = 0;
const endpoints = new Map<number, Endpoint>();

export const isNetworkOn = (): boolean => isOn;

/** What a virtual clock must do while the lab may have news: keep to the host's pace, or stand still. */
export type ClockDemand = 'pace' | 'hold' | null;

/** Something of a process's that the lab may hold a socket for. */
export abstract class Endpoint {
  /** Whether the lab holds one now. */
  isOnHost = false;
  isClosed = false;

  constructor(
    readonly process: VmProcess = currentProcess(),
    readonly id = ++lastId,
  ) {
    endpoints.set(id, this);
  }

  /** These two are called between threads. */
  abstract hear(news: SocketNews): void;
  abstract switched(isOn: boolean): void;

  get demand(): ClockDemand {
    return this.isOnHost ? 'pace' : null;
  }

  close(): void {
    if (this.isOnHost) this.ask({ type: 'close' });
    this.isOnHost = false;
    this.isClosed = true;
    endpoints.delete(this.id);
  }

  protected ask(request: SocketRequest): void {
    if (this.isClosed || (!isOn && request.type !== 'page')) return;
    this.isOnHost = true;
    transmit({ id: this.id, ...request });
  }
}

export function connectNetwork(send: (request: NetworkRequest) => void): void {
  transmit = send;
}

export function receiveNetworkNews(news: NetworkNews): void {
  const endpoint = endpoints.get(news.id);
  if (endpoint) endpoint.hear(news);
  else if (news.type === 'accepted') transmit({ id: news.stream, type: 'close' });
}

export function switchNetwork(on: boolean): void {
  isOn = on;
  for (const endpoint of [...endpoints.values()]) {
    endpoint.switched(on);
    if (!on) endpoint.isOnHost = false;
  }
}

export function closeEndpointsOf(process: VmProcess): void {
  for (const endpoint of [...endpoints.values()])
    if (endpoint.process === process) endpoint.close();
}

export function clockDemand(): ClockDemand {
  let strongest: ClockDemand = null;
  for (const { demand } of endpoints.values())
    if (demand && strongest !== 'hold') strongest = demand;
  return strongest;
}
