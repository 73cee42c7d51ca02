import { java, JavaObject } from '@vm';

/** R8 names this class as the owner of a channel's `close` and `isOpen`. */
@java('java.nio.channels.spi.AbstractInterruptibleChannel', {
  abstract: { close: '()V', isOpen: '()Z' },
})
export abstract class AbstractInterruptibleChannel extends JavaObject {
  abstract close(): void;
  abstract isOpen(): boolean;
}
