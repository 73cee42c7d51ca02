export type ApkFault = 'not-a-zip' | 'cut-off' | 'no-manifest' | 'damaged' | 'unsupported';

/** A file that cannot be read as an APK. The message is one line that names the cause. */
export class ApkError extends Error {
  constructor(
    readonly fault: ApkFault,
    message: string,
  ) {
    super(message);
    this.name = 'ApkError';
  }
}

export function damaged(file: string, cause: string): ApkError {
  return new ApkError('damaged', `${file} is damaged: ${cause}`);
}
