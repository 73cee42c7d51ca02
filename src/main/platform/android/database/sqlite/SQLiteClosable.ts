import { Closeable } from '@java/io/Closeable';
import { IllegalStateException } from '@java/lang/exceptions';
import { api, java, JavaObject, stringOf } from '@vm';

@java('android.database.sqlite.SQLiteClosable', {
  newable: true,
  implements: [Closeable],
  abstract: { onAllReferencesReleased: '()V' },
})
export abstract class SQLiteClosable extends JavaObject implements Closeable {
  private references = 1;

  abstract onAllReferencesReleased(): void;

  @api('()V') acquireReference(): void {
    this.checkOpen();
    this.references++;
  }

  @api('()V') @api('releaseReferenceFromContainer()V') releaseReference(): void {
    if (--this.references === 0) this.onAllReferencesReleased();
  }

  @api('()V') close(): void {
    this.releaseReference();
  }

  checkOpen(): void {
    if (this.references <= 0)
      throw new IllegalStateException(
        `attempt to re-open an already-closed object: ${stringOf(this)}`,
      );
  }
}
