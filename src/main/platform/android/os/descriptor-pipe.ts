import type { ByteStream } from '@java/io/ByteStream';
import { IOException } from '@java/io/exceptions';
import { ByteQueue } from '@shared/usb/queues';
import { WaitQueue } from '@vm';

const CAPACITY = 65_536;

function wrongEnd(): never {
  throw new IOException('Bad file descriptor');
}

/** The reading and the writing end of a pipe. */
export function openPipe(): [ByteStream, ByteStream] {
  const unread = new ByteQueue();
  const changes = new WaitQueue();
  let broken = false;
  const close = () => {
    broken = true;
    changes.wakeAll();
  };
  const reading: ByteStream = {
    available: () => unread.size,
    *read(target) {
      yield* changes.wait(() => unread.size > 0 || broken, false);
      const bytes = unread.take(target.length);
      target.set(bytes);
      changes.wakeAll();
      return bytes.length || -1;
    },
    write: wrongEnd,
    close,
  };
  const writing: ByteStream = {
    available: () => 0,
    read: wrongEnd,
    *write(bytes) {
      for (let done = 0; done < bytes.length;) {
        yield* changes.wait(() => unread.size < CAPACITY || broken, false);
        if (broken) throw new IOException('write failed: EPIPE (Broken pipe)');
        const part = new Uint8Array(bytes.subarray(done, done + CAPACITY - unread.size));
        unread.push(part);
        done += part.length;
        changes.wakeAll();
      }
    },
    close,
  };
  return [reading, writing];
}
