import { z } from 'zod';

export const usbByte = z.int().min(0).max(0xff);
export const usbWord = z.int().min(0).max(0xffff);
/** As much as a string descriptor holds. */
export const usbText = z.string().max(126);
