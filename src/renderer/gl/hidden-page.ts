/** All that the hidden renderer's page does. It is built apart from the window, as `out/node/gl-page.js`. */
import type { ToGlHost } from '@shared/gl/protocol';
import { decodeMessage, encodeMessage } from '@shared/lab-wire';
import { Runners } from './Runners';
import { SparingRunner } from './SparingRunner';

const socket = new WebSocket(location.href.replace(/^http/, 'ws'));
const runners = new Runners((message) => socket.send(encodeMessage(message)), SparingRunner);
socket.binaryType = 'arraybuffer';
socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) =>
  runners.take(decodeMessage(new Uint8Array(data)) as ToGlHost);
socket.onclose = () => window.close();
