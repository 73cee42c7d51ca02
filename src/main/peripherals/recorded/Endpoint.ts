import { failed, succeeded, type Result } from '@shared/peripherals/link';
import type { Cancel } from '@shared/peripherals/peripheral';
import type { Transferred } from '@shared/usb/transfers';

type Read = Result<Transferred>;

/** Holds what a recorded IN endpoint has said until the app reads it, in whatever lengths. */
export class Endpoint {
  private readonly unread: Read[] = [];
  private readonly readers: { length: number; answer(result: Read): void }[] = [];

  supply(result: Read): void {
    this.unread.push(result);
    this.serve();
  }

  read(length: number, answer: (result: Read) => void): Cancel {
    const reader = { length, answer };
    this.readers.push(reader);
    this.serve();
    return () => {
      const index = this.readers.indexOf(reader);
      if (index < 0) return;
      this.readers.splice(index, 1);
      answer(failed('cancelled'));
    };
  }

  private serve(): void {
    while (this.unread.length > 0 && this.readers.length > 0) {
      const [{ length, answer }] = this.readers.splice(0, 1);
      const [result] = this.unread;
      if (result.ok && result.value.data.length > length) {
        const { status, data } = result.value;
        this.unread[0] = succeeded({ status, data: data.slice(length) });
        answer(succeeded({ status: 'ok', data: data.slice(0, length) }));
      } else {
        this.unread.shift();
        answer(result);
      }
    }
  }
}
