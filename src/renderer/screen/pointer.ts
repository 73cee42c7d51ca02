/** Takes the mouse and its wheel to a device. */
import type { Size } from '../bench/shapes';
import { KeyCode } from './key-codes';
import { pressKey, sendInput } from './send-input';

const BUTTON_KEYS: Record<number, number> = { 1: KeyCode.HOME, 2: KeyCode.BACK };
/** How much a notch of the wheel is, by `deltaMode`: pixels, lines and pages. */
const NOTCH = [100, 3, 1];
const MOST_FINGERS = 10;

/** @param screenSize Gives the screen's size in the device's own pixels. */
export function connectPointer(
  canvas: HTMLCanvasElement,
  device: number,
  screenSize: () => Size,
  signal: AbortSignal,
): void {
  /** The device's finger for each pointer that is down. */
  const fingers = new Map<number, number>();
  /** A second finger mirrors the mouse about the screen's centre. */
  let pinching = false;

  // Offsets are in the canvas's own frame, whichever way CSS has turned it.
  const position = ({ offsetX, offsetY }: MouseEvent) => ({
    x: (offsetX / canvas.clientWidth) * screenSize().width,
    y: (offsetY / canvas.clientHeight) * screenSize().height,
  });

  const touch = (action: 'down' | 'move' | 'up' | 'cancel') => (event: PointerEvent) => {
    const finger = fingers.get(event.pointerId);
    if (finger === undefined) return;
    const { x, y } = position(event);
    const { width, height } = screenSize();
    const touches = [
      { x, y, ...(finger > 0 && { finger }) },
      ...(pinching ? [{ x: width - x, y: height - y, finger: 1 }] : []),
    ];
    for (const each of action === 'up' ? touches.reverse() : touches)
      sendInput(device, { type: 'touch', action, ...each });
    if (action === 'up' || action === 'cancel') fingers.delete(event.pointerId);
  };

  const hover = (action: 'move' | 'exit') => (event: PointerEvent) => {
    if (fingers.size === 0 && event.pointerType !== 'touch')
      sendInput(device, { type: 'hover', action, ...position(event) });
  };

  const press = (event: PointerEvent) => {
    if (event.button in BUTTON_KEYS) pressKey(device, BUTTON_KEYS[event.button]);
    const joins = event.pointerType === 'touch' && !pinching && fingers.size < MOST_FINGERS;
    if (event.button !== 0 || (fingers.size > 0 && !joins)) return;
    let finger = 0;
    while ([...fingers.values()].includes(finger)) finger++;
    pinching = fingers.size === 0 && event.altKey;
    fingers.set(event.pointerId, finger);
    canvas.setPointerCapture(event.pointerId);
    touch('down')(event);
  };

  const scroll = (event: WheelEvent) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const notch = NOTCH[event.deltaMode];
    const axes = { horizontal: event.deltaX / notch, vertical: -event.deltaY / notch };
    sendInput(device, { type: 'wheel', ...position(event), ...axes });
  };

  const options = { signal, passive: false };
  canvas.addEventListener('pointerdown', press, options);
  canvas.addEventListener('pointermove', touch('move'), options);
  canvas.addEventListener('pointermove', hover('move'), options);
  canvas.addEventListener('pointerleave', hover('exit'), options);
  canvas.addEventListener('pointerup', touch('up'), options);
  canvas.addEventListener('lostpointercapture', touch('cancel'), options);
  canvas.addEventListener('wheel', scroll, options);
  // These would take the focus from the device's keyboard, open a menu, or paste a selection.
  for (const type of ['mousedown', 'mouseup', 'contextmenu'])
    canvas.addEventListener(type, (event) => event.preventDefault(), options);
}
