import { AssetFileDescriptor, descriptorOver } from '@android/content/res/AssetFileDescriptor';
import type { Cell } from '@android/database/cells';
import type { Uri } from '@android/net/Uri';
import { FileNotFoundException } from '@java/io/exceptions';
import { IllegalArgumentException, UnsupportedOperationException } from '@java/lang/exceptions';
import { gap, java } from '@vm';
import { CONTACTS_ROUTES } from './contacts-routes';
import { CONTACTS_SCHEMA, kind } from './contacts-schema';
import { TableProvider, type Values } from './TableProvider';

/** Prefix, given, middle and family names, and suffix. */
const NAME_PARTS = ['data4', 'data2', 'data5', 'data3', 'data6'];
/** Street, box, neighbourhood, city, region, postcode and country. */
const ADDRESS_PARTS = ['data4', 'data5', 'data6', 'data7', 'data8', 'data9', 'data10'];
/** `Contacts.KIND_*`, from 1. */
const LEGACY_KINDS = ['email_v2', 'postal-address_v2', 'im'];
/** Columns of the old `People` that are rows of data now. */
const LEGACY_DATA = { name: 'name', notes: 'note' };

const joined = (values: Values, parts: string[], separator: string) =>
  parts.flatMap((part) => values.get(part) || []).join(separator);

/** A name or an address that is given whole is split, and one that is given in parts is joined. */
function complete(mimetype: Cell | undefined, values: Values, stored: Values): void {
  const isName = mimetype === kind('name');
  if (!isName && mimetype !== kind('postal-address_v2')) return;
  const parts = isName ? NAME_PARTS : ADDRESS_PARTS;
  const whole = values.get('data1');
  if (parts.some((part) => values.has(part))) {
    if (!whole)
      values.set('data1', joined(new Map([...stored, ...values]), parts, isName ? ' ' : ', '));
  } else if (isName && typeof whole === 'string') {
    const [given, ...rest] = whole.trim().split(/\s+/);
    values
      .set('data2', given)
      .set('data3', rest.pop() ?? null)
      .set('data5', rest.join(' ') || null);
  } else if (whole) values.set('data4', whole);
}

@java('dreamlab.ContactsProvider', { hidden: true })
export class ContactsProvider extends TableProvider {
  constructor() {
    super('contacts', ['com.android.contacts', 'contacts'], CONTACTS_SCHEMA, CONTACTS_ROUTES);
  }

  override openAssetFile(uri: Uri, mode: string): AssetFileDescriptor {
    if (mode !== 'r') gap("Writing a contact's photo as a file");
    const cursor = this.query(uri, ['data15'], null, null, null);
    const photo = cursor.moveToFirst() ? cursor.getBlob(0) : null;
    cursor.close();
    if (!photo) throw new FileNotFoundException(`No photo at ${uri}`);
    return new AssetFileDescriptor().initAssetFileDescriptor(descriptorOver(photo));
  }

  protected override insertRow(table: string, values: Values, uri: Uri | null = null): bigint {
    if (uri?.getPath() === '/contacts')
      throw new UnsupportedOperationException('Aggregate contacts are created automatically');
    if (table === 'raw_contacts') {
      const id = super.insertRow(table, new Map());
      this.updateRow(table, id, values);
      return id;
    }
    if (table === 'data') {
      if (values.has('kind'))
        values.set('mimetype', kind(LEGACY_KINDS[Number(values.get('kind')) - 1])).delete('kind');
      for (const name of ['raw_contact_id', 'mimetype'])
        if (!values.get(name)) throw new IllegalArgumentException(`${name} is required`);
      complete(values.get('mimetype'), values, new Map());
    }
    return super.insertRow(table, values);
  }

  protected override updateRow(table: string, id: bigint, values: Values): void {
    if (table === 'data') {
      const { columns, rows } = this.run(`SELECT * FROM data WHERE _id = ${id}`);
      const stored = new Map(columns.map((name, index) => [name, rows[0][index]]));
      complete(stored.get('mimetype'), values, stored);
    } else if (table === 'raw_contacts') {
      for (const [column, name] of Object.entries(LEGACY_DATA)) {
        const data1 = values.get(column) ?? null;
        if (!values.delete(column)) continue;
        this.run('DELETE FROM data WHERE raw_contact_id = ? AND mimetype = ?', [id, kind(name)]);
        this.insertRow(
          'data',
          new Map(Object.entries({ raw_contact_id: id, mimetype: kind(name), data1 })),
        );
      }
    }
    super.updateRow(table, id, values);
  }

  /** A contact of an account stays, marked, until its sync adapter deletes it. */
  protected override deleteRow(table: string, id: bigint, uri: Uri): void {
    const marks =
      table === 'raw_contacts' && !uri.getBooleanQueryParameter('caller_is_syncadapter', false);
    if (
      marks &&
      this.run(
        `UPDATE raw_contacts SET deleted = 1, dirty = 1 WHERE _id = ${id} AND account_name NOT NULL`,
      ).changes > 0
    )
      return;
    super.deleteRow(table, id, uri);
  }
}
