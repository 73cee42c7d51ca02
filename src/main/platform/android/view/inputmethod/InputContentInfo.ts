import type { ClipDescription } from '@android/content/ClipData';
import type { Uri } from '@android/net/Uri';
import { api, java, JavaObject } from '@vm';

@java('android.view.inputmethod.InputContentInfo', { since: 25 })
export class InputContentInfo extends JavaObject {
  declare private content: Uri;
  declare private description: ClipDescription;
  private link: Uri | null = null;

  @api('<init>(Landroid/net/Uri;Landroid/content/ClipDescription;)V')
  @api('<init>(Landroid/net/Uri;Landroid/content/ClipDescription;Landroid/net/Uri;)V')
  initInputContentInfo(content: Uri, description: ClipDescription, link: Uri | null = null): this {
    this.content = content;
    this.description = description;
    this.link = link;
    return this;
  }

  @api('()Landroid/net/Uri;') getContentUri(): Uri {
    return this.content;
  }

  @api('()Landroid/content/ClipDescription;') getDescription(): ClipDescription {
    return this.description;
  }

  @api('()Landroid/net/Uri;') getLinkUri(): Uri | null {
    return this.link;
  }
}
