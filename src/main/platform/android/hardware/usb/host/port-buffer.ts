import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import { writeLog } from '@android/util/logcat';
import { ByteQueue } from '@shared/usb/queues';

/** Bounds the memory that a port takes when it talks and no app listens. */
const MOST_UNREAD = 16 * 1024 * 1024;

/** Gathers what a serial port sends until an app reads it. */
export function bufferPort(link: PeripheralLink<'serial'>, arrived: () => void): ByteQueue {
  const unread = new ByteQueue();
  let overrun = false;
  link.listen({
    event({ data }) {
      const full = unread.size + data.length > MOST_UNREAD;
      if (full && !overrun)
        writeLog(
          'W',
          'Dreamlab',
          `${link.name} has sent 16 MB that no app has read. What follows is lost.`,
        );
      overrun = full;
      if (!full) unread.push(data);
      arrived();
    },
  });
  return unread;
}
