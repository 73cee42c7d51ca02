/** Sets devices out in centred rows, as large as the window allows. Results are CSS pixels. */
import type { DeviceState } from '@shared/lab-protocol';
import { DISPLAY_SIZES } from '@shared/second-display';
import { shapeOf, turned, type Shape, type Size } from './shapes';

const MARGIN = 14;
const GAP = 18;
/** The room for a device's name above it, and for its buttons below. */
const LABEL = 46;
const BAR = 42;
const NARROWEST_SLOT = 172;
/** A second display's height, as a share of the short side of its device. */
const SECOND_SHARE = 0.9;
const SMALLEST_FIT = 0.22;
const LARGEST_FIT = 1.5;

export interface Placement {
  device: DeviceState;
  shape: Shape;
  scale: number;
  /** The centre of the screen. */
  x: number;
  y: number;
  /** The body as it is held, with its stand and with room for a name and buttons. */
  slot: Size & { left: number; top: number };
  /** The display that is plugged in, from the slot's corner. It stands outside the slot. */
  second?: Size & { left: number; top: number };
}

export interface Layout extends Size {
  placements: Placement[];
}

/** The window on the bench. Scroll bars take no part in fitting, or they could come and go for ever. */
export interface View extends Size {
  insideScrollBars: Size;
}

type Item = Size & { device: DeviceState; shape: Shape; second: Size | null };
type Row = Size & { items: Item[] };

const heightOf = (rows: Row[]) => rows.reduce((sum, row) => sum + row.height + GAP, -GAP);
const widthOf = (rows: Row[]) => Math.max(0, ...rows.map((row) => row.width));

function secondSize({ status }: DeviceState, body: Size, scale: number): Size | null {
  if (!status.secondDisplay) return null;
  const pixels = DISPLAY_SIZES[status.secondDisplay];
  const height = Math.round(Math.min(body.width, body.height) * SECOND_SHARE * scale);
  return { width: Math.round((height * pixels.width) / pixels.height), height };
}

const roomOf = ({ width, second }: Item) => width + (second ? 2 * GAP + second.width : 0);

function flow(devices: DeviceState[], scale: number, width: number, label: number): Row[] {
  const rows: Row[] = [];
  for (const device of devices) {
    const shape = shapeOf(device.profile, device.level);
    const body = turned(shape, device.rotation);
    const item = {
      device,
      shape,
      second: secondSize(device, body, scale),
      width: Math.max(NARROWEST_SLOT, body.width * scale),
      height: label + (body.height + shape.standHeight) * scale + BAR,
    };
    const row = rows.at(-1);
    if (row && row.width + GAP + roomOf(item) <= width) {
      row.items.push(item);
      row.width += GAP + roomOf(item);
      row.height = Math.max(row.height, item.height);
    } else {
      rows.push({ items: [item], width: roomOf(item), height: item.height });
    }
  }
  return rows;
}

function fittingScale(devices: DeviceState[], room: Size, label: number): number {
  let scale = LARGEST_FIT;
  for (; scale > SMALLEST_FIT; scale *= 0.99) {
    const rows = flow(devices, scale, room.width, label);
    if (widthOf(rows) <= room.width && heightOf(rows) <= room.height) break;
  }
  return scale;
}

/** `underLabel` is more room under each device's name. */
export function layOut(devices: DeviceState[], view: View, zoom: number, underLabel = 0): Layout {
  const label = LABEL + underLabel;
  const room = { width: view.width - 2 * MARGIN, height: view.height - 2 * MARGIN };
  const scale = fittingScale(devices, room, label) * zoom;
  // Zooming in keeps the rows as they are, so that no device jumps away from the pointer.
  const rows = flow(devices, scale, room.width * Math.max(1, zoom), label);
  const width = Math.max(view.insideScrollBars.width, Math.floor(widthOf(rows)) + 2 * MARGIN);
  const height = Math.max(view.insideScrollBars.height, Math.floor(heightOf(rows)) + 2 * MARGIN);
  const placements: Placement[] = [];
  let rowTop = (height - heightOf(rows)) / 2;
  for (const row of rows) {
    let left = (width - row.width) / 2;
    for (const item of row.items) {
      const { device, shape, second: display, ...size } = item;
      const top = rowTop + (row.height - size.height) / 2;
      const x = left + size.width / 2;
      const y = top + label + (turned(shape, device.rotation).height * scale) / 2;
      const slot = { left: Math.round(left), top: Math.round(top), ...size };
      const second = display
        ? { ...display, left: size.width + GAP, top: y - top - display.height / 2 }
        : undefined;
      placements.push({ device, shape, scale, x, y, slot, second });
      left += roomOf(item) + GAP;
    }
    rowTop += row.height + GAP;
  }
  return { width, height, placements };
}
