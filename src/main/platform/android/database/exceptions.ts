/** The exceptions of `android.database`. */
import { IndexOutOfBoundsException, RuntimeException } from '@java/lang/exceptions';
import { api, java } from '@vm';

@java('android.database.SQLException')
export class SQLException extends RuntimeException {}

@java('android.database.StaleDataException')
export class StaleDataException extends RuntimeException {}

@java('android.database.CursorIndexOutOfBoundsException')
export class CursorIndexOutOfBoundsException extends IndexOutOfBoundsException {
  @api('<init>(II)V') initForIndex(index: number, size: number): this {
    return this.initThrowable(`Index ${index} requested, with a size of ${size}`);
  }
}
