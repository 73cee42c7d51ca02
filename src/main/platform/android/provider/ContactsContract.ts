/** Where contacts are. Column names are constants, which the compiler puts in an app's own code. */
import { FileNotFoundException } from '@java/io/exceptions';
import type { InputStream } from '@java/io/InputStream';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, field, java, JavaObject, stringOf } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import { ContentUris } from '../content/ContentUris';
import { Uri } from '../net/Uri';

const at = (path: string) => new Uri(`content://com.android.contacts${path}`);

/** By type, from 1. */
export const PHONE_LABELS =
  'Home,Mobile,Work,Work Fax,Home Fax,Pager,Other,Callback,Car,Company Main,ISDN,Main,Other Fax,Radio,Telex,TTY TDD,Work Mobile,Work Pager,Assistant,MMS'.split(
    ',',
  );
const PLACE_LABELS = ['Home', 'Work', 'Other'];

export function typeLabel(
  labels: string[],
  type: number,
  custom: CharSequence | null,
): CharSequence {
  return labels[type - 1] ?? (custom && stringOf(custom) ? custom : 'Custom');
}

/** The lookup URI of the contact that a row belongs to. */
function lookUp(resolver: ContentResolver, uri: Uri, idColumn: string): Uri | null {
  const cursor = resolver.query(uri, [idColumn, 'lookup'], null, null, null);
  const found = cursor?.moveToFirst()
    ? ContractContacts.getLookupUri(cursor.getLong(0), cursor.getString(1))
    : null;
  cursor?.close();
  return found;
}

@java('android.provider.ContactsContract', { since: 5 })
export class ContactsContract extends JavaObject {
  @field('Landroid/net/Uri;') static readonly AUTHORITY_URI = at('');
}

@java('android.provider.ContactsContract$Contacts', { since: 5 })
export class ContractContacts extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/contacts');
  @field('Landroid/net/Uri;') static readonly CONTENT_FILTER_URI = at('/contacts/filter');
  @field('Landroid/net/Uri;') static readonly CONTENT_LOOKUP_URI = at('/contacts/lookup');
  @field('Landroid/net/Uri;') static readonly CONTENT_STREQUENT_URI = at('/contacts/strequent');
  @field('Landroid/net/Uri;', { since: 21 }) static readonly CONTENT_FREQUENT_URI =
    at('/contacts/frequent');
  @field('Landroid/net/Uri;') static readonly CONTENT_GROUP_URI = at('/contacts/group');

  @api('(JLjava/lang/String;)Landroid/net/Uri;') static getLookupUri(
    id: bigint,
    key: string | null,
  ): Uri | null {
    return key ? at(`/contacts/lookup/${key}/${id}`) : null;
  }

  @api('getLookupUri(Landroid/content/ContentResolver;Landroid/net/Uri;)Landroid/net/Uri;')
  static getLookupUriOf(resolver: ContentResolver, uri: Uri): Uri | null {
    return lookUp(resolver, uri, '_id');
  }

  @api('(Landroid/content/ContentResolver;Landroid/net/Uri;)Landroid/net/Uri;')
  static lookupContact(resolver: ContentResolver, uri: Uri | null): Uri | null {
    const found = uri && lookUp(resolver, uri, '_id');
    return found && at(`/contacts/${ContentUris.parseId(found)}`);
  }

  @api('(Landroid/content/ContentResolver;Landroid/net/Uri;)Ljava/io/InputStream;')
  @api('(Landroid/content/ContentResolver;Landroid/net/Uri;Z)Ljava/io/InputStream;', { since: 14 })
  static openContactPhotoInputStream(resolver: ContentResolver, contact: Uri): InputStream | null {
    try {
      return resolver.openInputStream(contact.buildUpon().appendPath('photo').build());
    } catch (error) {
      if (error instanceof FileNotFoundException) return null;
      throw error;
    }
  }
}

@java('android.provider.ContactsContract$RawContacts', { since: 5 })
export class RawContacts extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/raw_contacts');

  @api('(Landroid/content/ContentResolver;Landroid/net/Uri;)Landroid/net/Uri;')
  static getContactLookupUri(resolver: ContentResolver, uri: Uri): Uri | null {
    return lookUp(resolver, uri, 'contact_id');
  }
}

@java('android.provider.ContactsContract$Data', { since: 5 })
export class ContactData extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/data');

  @api('(Landroid/content/ContentResolver;Landroid/net/Uri;)Landroid/net/Uri;')
  static getContactLookupUri(resolver: ContentResolver, uri: Uri): Uri | null {
    return lookUp(resolver, uri, 'contact_id');
  }
}

@java('android.provider.ContactsContract$PhoneLookup', { since: 5 })
export class PhoneLookup extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_FILTER_URI = at('/phone_lookup');
}

@java('android.provider.ContactsContract$Groups', { since: 5 })
export class ContactGroups extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/groups');
  @field('Landroid/net/Uri;') static readonly CONTENT_SUMMARY_URI = at('/groups_summary');
}

@java('android.provider.ContactsContract$Profile', { since: 14 })
export class Profile extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/profile');
}

@java('android.provider.ContactsContract$DeletedContacts', { since: 18 })
export class DeletedContacts extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/deleted_contacts');
}

@java('android.provider.ContactsContract$CommonDataKinds$Phone', { since: 5 })
export class Phone extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/data/phones');
  @field('Landroid/net/Uri;') static readonly CONTENT_FILTER_URI = at('/data/phones/filter');

  @api('(Landroid/content/res/Resources;ILjava/lang/CharSequence;)Ljava/lang/CharSequence;')
  static getTypeLabel(_resources: unknown, type: number, label: CharSequence | null): CharSequence {
    return typeLabel(PHONE_LABELS, type, label);
  }
}

@java('android.provider.ContactsContract$CommonDataKinds$Email', { since: 5 })
export class Email extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/data/emails');
  @field('Landroid/net/Uri;') static readonly CONTENT_FILTER_URI = at('/data/emails/filter');
  @field('Landroid/net/Uri;') static readonly CONTENT_LOOKUP_URI = at('/data/emails/lookup');

  @api('(Landroid/content/res/Resources;ILjava/lang/CharSequence;)Ljava/lang/CharSequence;')
  static getTypeLabel(_resources: unknown, type: number, label: CharSequence | null): CharSequence {
    return typeLabel([...PLACE_LABELS, 'Mobile'], type, label);
  }
}

@java('android.provider.ContactsContract$CommonDataKinds$StructuredPostal', { since: 5 })
export class StructuredPostal extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/data/postals');

  @api('(Landroid/content/res/Resources;ILjava/lang/CharSequence;)Ljava/lang/CharSequence;')
  static getTypeLabel(_resources: unknown, type: number, label: CharSequence | null): CharSequence {
    return typeLabel(PLACE_LABELS, type, label);
  }
}

@java('android.provider.ContactsContract$CommonDataKinds$Contactables', { since: 18 })
export class Contactables extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/data/contactables');
  @field('Landroid/net/Uri;') static readonly CONTENT_FILTER_URI = at('/data/contactables/filter');
}
