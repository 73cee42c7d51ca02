import { api, java, javaInterface, JavaObject } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import type { Context } from '../content/Context';
import { deliveryOn } from '../content/listeners';
import { Uri } from '../net/Uri';
import { Bundle } from '../os/Bundle';
import { Looper } from '../os/Looper';

/** The media provider's `call` that indexes a file. Its result holds the row's `uri`. */
export const SCAN_FILE = 'scan_file';

interface OnScanCompletedListener {
  onScanCompleted(path: string, uri: Uri | null): void;
}
export const OnScanCompletedListener = javaInterface<OnScanCompletedListener>(
  'android.media.MediaScannerConnection$OnScanCompletedListener',
  { since: 8, methods: { onScanCompleted: '(Ljava/lang/String;Landroid/net/Uri;)V' } },
);

interface ScannerClient extends OnScanCompletedListener {
  onMediaScannerConnected(): void;
}
export const ScannerClient = javaInterface<ScannerClient>(
  'android.media.MediaScannerConnection$MediaScannerConnectionClient',
  { extends: [OnScanCompletedListener], methods: { onMediaScannerConnected: '()V' } },
);

function scan(
  context: Context,
  path: string,
  type: string | null,
  listener: OnScanCompletedListener | null,
): void {
  deliveryOn(context.getMainLooper())(() => {
    const extras = new Bundle();
    extras.putString('type', type);
    const uri = context
      .getContentResolver()
      .call(new Uri('content://media'), SCAN_FILE, path, extras)
      ?.getString('uri');
    listener?.onScanCompleted(path, uri ? new Uri(uri) : null);
  });
}

@java('android.media.MediaScannerConnection')
export class MediaScannerConnection extends JavaObject {
  private context: Context | null = null;
  private client: ScannerClient | null = null;
  private wanted = false;
  private connected = false;

  @api(
    '<init>(Landroid/content/Context;Landroid/media/MediaScannerConnection$MediaScannerConnectionClient;)V',
  )
  initMediaScannerConnection(context: Context, client: ScannerClient | null): this {
    this.context = context;
    this.client = client;
    return this;
  }

  @api(
    'scanFile(Landroid/content/Context;[Ljava/lang/String;[Ljava/lang/String;Landroid/media/MediaScannerConnection$OnScanCompletedListener;)V',
    { since: 8 },
  )
  static scanFiles(
    context: Context,
    paths: string[],
    types: (string | null)[] | null,
    listener: OnScanCompletedListener | null,
  ): void {
    paths.forEach((path, index) => scan(context, path, types?.[index] ?? null, listener));
  }

  @api('()V') connect(): void {
    this.wanted = true;
    deliveryOn(Looper.getMainLooper())(() => {
      if (!this.wanted || this.connected) return;
      this.connected = true;
      this.client?.onMediaScannerConnected();
    });
  }

  @api('()V') disconnect(): void {
    this.wanted = this.connected = false;
  }

  @api('()Z') isConnected(): boolean {
    return this.connected;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') scanFile(
    path: string,
    type: string | null,
  ): void {
    if (!this.connected || !this.context)
      throw new IllegalStateException('not connected to MediaScannerService');
    scan(this.context, path, type, this.client);
  }
}
