import type { Context } from '@android/content/Context';
import type { Uri } from '@android/net/Uri';
import { Environment } from '@android/os/Environment';
import type { File } from '@java/io/File';
import type { CharSequence } from '@java/lang/CharSequence';
import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
} from '@java/lang/exceptions';
import { downloadsTakeHttps } from '@rules/home-screen';
import { api, java, JavaObject, stringOf } from '@vm';
import { Visibility, type DownloadTerms } from './download-service';

const NETWORK_WIFI = 2;

@java('android.app.DownloadManager$Request', { since: 9 })
export class DownloadRequest extends JavaObject {
  readonly terms: DownloadTerms = {
    uri: '',
    destination: null,
    headers: [],
    title: '',
    description: '',
    mimeType: null,
    visibility: Visibility.RUNNING,
    isListed: true,
    allowsWifi: true,
    needsCharger: false,
    needsIdle: false,
  };

  @api('<init>(Landroid/net/Uri;)V') initRequest(uri: Uri): this {
    const scheme = uri.getScheme();
    if (scheme !== 'http' && !(scheme === 'https' && downloadsTakeHttps())) {
      const schemes = downloadsTakeHttps() ? 'HTTP/HTTPS' : 'HTTP';
      throw new IllegalArgumentException(`Can only download ${schemes} URIs: ${uri}`);
    }
    return this.set({ uri: uri.toString() });
  }

  @api('(Landroid/net/Uri;)Landroid/app/DownloadManager$Request;') setDestinationUri(
    uri: Uri | null,
  ): this {
    if (uri && uri.getScheme() !== 'file')
      throw new IllegalArgumentException(`Not a file URI: ${uri}`);
    return this.set({ destination: uri?.getPath() ?? null });
  }

  @api(
    '(Landroid/content/Context;Ljava/lang/String;Ljava/lang/String;)Landroid/app/DownloadManager$Request;',
  )
  setDestinationInExternalFilesDir(
    context: Context,
    type: string | null,
    name: string | null,
  ): this {
    return this.setInside(context.getExternalFilesDir(type), name);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/app/DownloadManager$Request;')
  setDestinationInExternalPublicDir(type: string, name: string | null): this {
    return this.setInside(Environment.getExternalStoragePublicDirectory(type), name);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/app/DownloadManager$Request;')
  addRequestHeader(name: string | null, value: string | null): this {
    if (name === null) throw new NullPointerException('header cannot be null');
    if (name.includes(':')) throw new IllegalArgumentException("header may not contain ':'");
    this.terms.headers.push([name, value ?? '']);
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/DownloadManager$Request;') setTitle(
    title: CharSequence | null,
  ): this {
    return this.set({ title: stringOf(title ?? '') });
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/DownloadManager$Request;') setDescription(
    description: CharSequence | null,
  ): this {
    return this.set({ description: stringOf(description ?? '') });
  }

  @api('(Ljava/lang/String;)Landroid/app/DownloadManager$Request;') setMimeType(
    mimeType: string | null,
  ): this {
    return this.set({ mimeType });
  }

  @api('(I)Landroid/app/DownloadManager$Request;', { since: 11 }) setNotificationVisibility(
    visibility: number,
  ): this {
    return this.set({ visibility });
  }

  @api('(Z)Landroid/app/DownloadManager$Request;') setShowRunningNotification(
    shows: boolean,
  ): this {
    return this.set({ visibility: shows ? Visibility.RUNNING : Visibility.HIDDEN });
  }

  @api('(Z)Landroid/app/DownloadManager$Request;') setVisibleInDownloadsUi(
    isListed: boolean,
  ): this {
    return this.set({ isListed });
  }

  @api('(I)Landroid/app/DownloadManager$Request;') setAllowedNetworkTypes(types: number): this {
    return this.set({ allowsWifi: (types & NETWORK_WIFI) !== 0 });
  }

  /** The only network is neither metered nor roaming. */
  @api('(Z)Landroid/app/DownloadManager$Request;')
  @api('setAllowedOverMetered(Z)Landroid/app/DownloadManager$Request;', { since: 16 })
  setAllowedOverRoaming(_allowed: boolean): this {
    return this;
  }

  @api('(Z)Landroid/app/DownloadManager$Request;', { since: 24 }) setRequiresCharging(
    needsCharger: boolean,
  ): this {
    return this.set({ needsCharger });
  }

  @api('(Z)Landroid/app/DownloadManager$Request;', { since: 24 }) setRequiresDeviceIdle(
    needsIdle: boolean,
  ): this {
    return this.set({ needsIdle });
  }

  /** The device has no scanner that a download could be kept from. */
  @api('()V', { since: 11, inert: true }) allowScanningByMediaScanner(): void {}

  private setInside(folder: File | null, name: string | null): this {
    if (!folder) throw new IllegalStateException('Failed to get external storage files directory');
    if (name === null) throw new NullPointerException('subPath cannot be null');
    return this.set({ destination: `${folder.getAbsolutePath()}/${name}` });
  }

  private set(terms: Partial<DownloadTerms>): this {
    Object.assign(this.terms, terms);
    return this;
  }
}
