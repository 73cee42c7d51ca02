import { Exception, IllegalStateException } from '@java/lang/exceptions';
import { drmStateHasOwnException } from '@rules/containers';
import { api, java } from '@vm';

@java('android.media.MediaCryptoException', { since: 16 })
export class MediaCryptoException extends Exception {}

@java('android.media.MediaDrmException', { since: 18 })
export class MediaDrmException extends Exception {}

@java('android.media.UnsupportedSchemeException', { since: 18 })
export class UnsupportedSchemeException extends MediaDrmException {}

@java('android.media.NotProvisionedException', { since: 18 })
export class NotProvisionedException extends MediaDrmException {}

@java('android.media.DeniedByServerException', { since: 18 })
export class DeniedByServerException extends MediaDrmException {}

@java('android.media.ResourceBusyException', { since: 19 })
export class ResourceBusyException extends MediaDrmException {}

@java('android.media.MediaDrmResetException', { since: 23 })
export class MediaDrmResetException extends IllegalStateException {}

@java('android.media.MediaDrm$MediaDrmStateException', { since: 21 })
export class MediaDrmStateException extends IllegalStateException {
  @api('()Ljava/lang/String;') getDiagnosticInfo(): string {
    return this.getMessage() ?? '';
  }
}

export function drmFailure(message: string): IllegalStateException {
  return drmStateHasOwnException()
    ? new MediaDrmStateException(message)
    : new IllegalStateException(message);
}
