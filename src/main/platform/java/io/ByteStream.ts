import type { Steps } from '@vm';

/** What a file descriptor that is no file stands for, such as a pipe or a USB accessory. */
export interface ByteStream {
  available(): number;
  /** Waits for at least one byte. Gives how many were read, or -1 at the end. */
  read(target: Int8Array): Steps<number>;
  write(bytes: Int8Array): Steps<void>;
  close(): void;
}
