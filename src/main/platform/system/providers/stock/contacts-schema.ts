/** Contacts' tables, and the views that apps see. A contact is one raw contact, with the same id. */
import { columns, NOW } from './TableProvider';

export const kind = (name: string) => `vnd.android.cursor.item/${name}`;
export const isKind = (...names: string[]) =>
  `mimetype IN (${names.map((name) => `'${kind(name)}'`).join(', ')})`;

const SYNC = `${columns('TEXT', 'account_name account_type data_set sourceid sync1 sync2 sync3 sync4')}, version INTEGER DEFAULT 1, ${columns('INTEGER DEFAULT 0', 'dirty deleted')}`;
const SLOTS = Array.from({ length: 14 }, (_, index) => `data${index + 1}`).join(' ');
/** Kinds of data in the order in which they name a contact, each with its `DisplayNameSources` value. */
const NAME_SOURCES = { name: 40, nickname: 35, organization: 30, phone_v2: 20, email_v2: 10 };
const NAME_RANK = `CASE mimetype ${Object.entries(NAME_SOURCES)
  .map(([name, rank]) => `WHEN '${kind(name)}' THEN ${rank}`)
  .join(' ')} END`;
const NO_STATUS =
  'contact_presence contact_chat_capability contact_status contact_status_ts contact_status_res_package contact_status_label contact_status_icon photo_file_id'
    .split(' ')
    .map((name) => `NULL AS ${name}`)
    .join(', ');

const own = (what: string, condition: string, order = 'is_super_primary DESC, _id') =>
  `(SELECT ${what} FROM data WHERE raw_contact_id = r._id AND ${condition} ORDER BY ${order} LIMIT 1)`;
const naming = (what: string) =>
  own(what, `data1 <> '' AND ${NAME_RANK}`, `${NAME_RANK} DESC, _id`);
const photoUri = `CASE WHEN photo_id THEN 'content://com.android.contacts/contacts/' || _id || '/photo' END`;

const CONTACT_COLUMNS = `display_name, display_name_alt, display_name_source, phonetic_name, sort_key, sort_key_alt, lookup, photo_id, photo_uri, photo_thumb_uri,
  has_phone_number, starred, pinned, custom_ringtone, send_to_voicemail, times_contacted, last_time_contacted, contact_last_updated_timestamp,
  in_visible_group, in_default_directory, is_user_profile, name_raw_contact_id, ${NO_STATUS}`;

const touch = (id: string) =>
  `UPDATE raw_contacts SET contact_last_updated_timestamp = ${NOW}, version = version + 1 WHERE _id = ${id}`;
const trigger = (name: string, event: string, body: string) =>
  `CREATE TEMP TRIGGER ${name} AFTER ${event} BEGIN ${body}; END`;
const logDeletion = `INSERT OR REPLACE INTO deleted_contacts VALUES (old._id, ${NOW})`;

export const CONTACTS_SCHEMA = [
  `CREATE TABLE IF NOT EXISTS raw_contacts (_id INTEGER PRIMARY KEY AUTOINCREMENT, ${SYNC}, custom_ringtone TEXT, last_time_contacted INTEGER,
    ${columns('INTEGER DEFAULT 0', 'aggregation_mode starred pinned send_to_voicemail times_contacted raw_contact_is_read_only contact_last_updated_timestamp')})`,
  `CREATE TABLE IF NOT EXISTS data (_id INTEGER PRIMARY KEY AUTOINCREMENT, raw_contact_id INTEGER NOT NULL REFERENCES raw_contacts ON DELETE CASCADE,
    mimetype TEXT NOT NULL, ${columns('INTEGER DEFAULT 0', 'is_primary is_super_primary data_version is_read_only')},
    ${columns('TEXT', `${SLOTS} data_sync1 data_sync2 data_sync3 data_sync4 res_package`)}, data15 BLOB)`,
  'CREATE INDEX IF NOT EXISTS data_by_contact ON data (raw_contact_id)',
  `CREATE TABLE IF NOT EXISTS groups (_id INTEGER PRIMARY KEY AUTOINCREMENT, ${SYNC}, ${columns('TEXT', 'title notes system_id res_package title_res')},
    ${columns('INTEGER DEFAULT 0', 'group_visible auto_add favorites group_is_read_only')}, should_sync INTEGER DEFAULT 1)`,
  'CREATE TABLE IF NOT EXISTS deleted_contacts (contact_id INTEGER PRIMARY KEY, contact_deleted_timestamp INTEGER)',

  trigger('contact_added', 'INSERT ON raw_contacts', touch('new._id')),
  trigger(
    'contact_changed',
    'UPDATE ON raw_contacts WHEN old.version = new.version',
    touch('new._id'),
  ),
  trigger(
    'contact_marked',
    'UPDATE OF deleted ON raw_contacts WHEN new.deleted AND NOT old.deleted',
    logDeletion,
  ),
  trigger('contact_removed', 'DELETE ON raw_contacts WHEN NOT old.deleted', logDeletion),
  trigger('data_added', 'INSERT ON data', touch('new.raw_contact_id')),
  trigger(
    'data_changed',
    'UPDATE ON data WHEN old.data_version = new.data_version',
    `UPDATE data SET data_version = data_version + 1 WHERE _id = new._id; ${touch('new.raw_contact_id')}`,
  ),
  trigger('data_removed', 'DELETE ON data', touch('old.raw_contact_id')),
  trigger(
    'group_removed',
    'DELETE ON groups',
    `DELETE FROM data WHERE ${isKind('group_membership')} AND data1 = old._id`,
  ),

  `CREATE TEMP VIEW named AS SELECT *, ${naming('data1')} AS display_name, coalesce(${naming(NAME_RANK)}, 0) AS display_name_source,
    ${own("data3 || ', ' || data2", isKind('name'))} AS family_first, ${own("nullif(concat_ws(' ', data9, data8, data7), '')", isKind('name'))} AS phonetic_name,
    ${own('_id', `${isKind('photo')} AND data15 NOT NULL`)} AS photo_id, ${own('_id', isKind('phone_v2'))} AS primary_phone FROM raw_contacts r`,
  `CREATE TEMP VIEW view_raw_contacts AS SELECT *, CASE WHEN NOT deleted THEN _id END AS contact_id, _id AS name_raw_contact_id, '0r' || _id AS lookup,
    coalesce(family_first, display_name) AS display_name_alt, display_name COLLATE PHONEBOOK AS sort_key, coalesce(family_first, display_name) COLLATE PHONEBOOK AS sort_key_alt,
    ${photoUri} AS photo_uri, ${photoUri} AS photo_thumb_uri, CAST(primary_phone NOT NULL AS INTEGER) AS has_phone_number,
    CAST(1 AS INTEGER) AS in_visible_group, CAST(1 AS INTEGER) AS in_default_directory, 0 AS is_user_profile FROM named`,
  `CREATE TEMP VIEW view_contacts AS SELECT _id, ${CONTACT_COLUMNS} FROM view_raw_contacts WHERE NOT deleted`,
  `CREATE TEMP VIEW view_data AS SELECT d.*, r._id AS contact_id, account_name, account_type, data_set, sourceid, version, dirty, ${CONTACT_COLUMNS}
    FROM data d JOIN view_raw_contacts r ON r._id = raw_contact_id WHERE NOT deleted`,
  `CREATE TEMP VIEW view_phone_lookup AS SELECT contact_id AS _id, contact_id, _id AS data_id, data1 AS number, data2 AS type, data3 AS label, data4 AS normalized_number, ${CONTACT_COLUMNS}
    FROM view_data WHERE ${isKind('phone_v2')}`,
  `CREATE TEMP VIEW view_groups AS SELECT *, title AS name,
    (SELECT count(*) FROM view_data WHERE ${isKind('group_membership')} AND data1 = g._id) AS summ_count,
    (SELECT count(*) FROM view_data WHERE ${isKind('group_membership')} AND data1 = g._id AND has_phone_number) AS summ_phones FROM groups g`,

  `CREATE TEMP VIEW view_people AS SELECT r._id, display_name AS name, display_name, phonetic_name, sort_key AS sort_string, starred, custom_ringtone, send_to_voicemail,
    times_contacted, last_time_contacted, primary_phone, ${own('_id', isKind('email_v2'))} AS primary_email, ${own('_id', isKind('organization'))} AS primary_organization,
    ${own('data1', isKind('note'))} AS notes, p.data1 AS number, CAST(p.data2 AS INTEGER) AS type, p.data3 AS label
    FROM view_raw_contacts r LEFT JOIN data p ON p._id = primary_phone WHERE NOT deleted`,
  `CREATE TEMP VIEW view_methods AS SELECT _id, raw_contact_id AS person, display_name AS name, display_name, starred, times_contacted, last_time_contacted, custom_ringtone, send_to_voicemail,
    is_primary AS isprimary, mimetype, data1 AS number, data1 AS data, CAST(data2 AS INTEGER) AS type, data3 AS label,
    CAST(CASE WHEN ${isKind('email_v2')} THEN 1 WHEN ${isKind('postal-address_v2')} THEN 2 WHEN ${isKind('im')} THEN 3 END AS INTEGER) AS kind FROM view_data`,
];
