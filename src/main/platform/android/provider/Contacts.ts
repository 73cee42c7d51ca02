/** The contacts API from before level 5, which sees the same people. */
import type { CharSequence } from '@java/lang/CharSequence';
import { api, field, java, JavaObject } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import type { ContentValues } from '../content/ContentValues';
import { Uri } from '../net/Uri';
import { PHONE_LABELS, typeLabel } from './ContactsContract';

const at = (path: string) => new Uri(`content://contacts${path}`);

@java('android.provider.Contacts')
export class Contacts extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('');
}

@java('android.provider.Contacts$People')
export class People extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/people');
  @field('Landroid/net/Uri;') static readonly CONTENT_FILTER_URI = at('/people/filter');

  @api('(Landroid/content/ContentResolver;Landroid/content/ContentValues;)Landroid/net/Uri;')
  static createPersonInMyContactsGroup(
    resolver: ContentResolver,
    values: ContentValues,
  ): Uri | null {
    return resolver.insert(People.CONTENT_URI, values);
  }
}

@java('android.provider.Contacts$Phones')
export class Phones extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/phones');
  @field('Landroid/net/Uri;') static readonly CONTENT_FILTER_URL = at('/phones/filter');

  @api('(Landroid/content/Context;ILjava/lang/CharSequence;)Ljava/lang/CharSequence;')
  static getDisplayLabel(
    _context: unknown,
    type: number,
    label: CharSequence | null,
  ): CharSequence {
    return typeLabel(PHONE_LABELS, type, label);
  }
}

@java('android.provider.Contacts$ContactMethods')
export class ContactMethods extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/contact_methods');
  @field('Landroid/net/Uri;') static readonly CONTENT_EMAIL_URI = at('/contact_methods/email');
}

@java('android.provider.Contacts$Groups')
export class LegacyGroups extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/groups');
}
