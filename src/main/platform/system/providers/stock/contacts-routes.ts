/** The paths of `ContactsContract`, and those of the older `Contacts`. */
import { quoted } from '@android/database/sqlite/statement-text';
import { isKind, kind } from './contacts-schema';
import { NOW, type Route } from './TableProvider';

const DELETIONS_KEPT_MILLIS = 30 * 86_400_000;
const FILTER = 'filter(?:/*)?';
const LEGACY_NAMES = {
  person: 'raw_contact_id',
  number: 'data1',
  data: 'data1',
  type: 'data2',
  label: 'data3',
  isprimary: 'is_primary',
};

const startsWord = (column: string, word: string) =>
  `instr(lower(' ' || ${column}), lower(${quoted(` ${word}`)}))`;

/** Each word typed begins a word of the name. */
const nameMatches = (text: string) =>
  text
    .trim()
    .split(/\s+/)
    .map((word) => startsWord('display_name', word))
    .join(' AND ');

/** A row of data that is the address or the number being typed. */
function addressMatches(text: string): string {
  const digits = /^[\d\s()+.-]+$/.test(text) ? text.replace(/\D/g, '') : '';
  const email = `${isKind('email_v2')} AND ${startsWord('data1', text)}`;
  return digits
    ? `${email} OR ${isKind('phone_v2')} AND instr(_PHONE_NUMBER_DIGITS(data1), '${digits}')`
    : email;
}

const idOfKey = (key: string) => /^0r(\d+)$/.exec(key)?.[1] ?? '-1';
const contacts = (path: string, where?: Route['where']): Route => ({
  path,
  where,
  view: 'view_contacts',
  table: 'raw_contacts',
  type: 'contact',
});
const data = (path: string, type: string, where?: Route['where']): Route => ({
  path,
  where,
  view: 'view_data',
  table: 'data',
  type,
});
const filtered = (path: string, type: string, kinds: string) =>
  data(
    `${path}/${FILTER}`,
    type,
    ([text]) => `${kinds} AND (${nameMatches(text)} OR ${addressMatches(text)})`,
  );
const legacy = (
  path: string,
  type: string,
  where: Route['where'],
  fixed?: Route['fixed'],
): Route => ({
  path,
  type,
  where,
  fixed,
  view: 'view_methods',
  table: 'data',
  renames: LEGACY_NAMES,
});

const PHONES = isKind('phone_v2');
const EMAILS = isKind('email_v2');
const CONTACTABLES = isKind('phone_v2', 'email_v2');

export const CONTACTS_ROUTES: Route[] = [
  contacts('contacts'),
  contacts(
    `contacts/${FILTER}`,
    ([text]) =>
      `${nameMatches(text)} OR _id IN (SELECT raw_contact_id FROM data WHERE ${addressMatches(text)})`,
  ),
  contacts('contacts/lookup/*', ([key]) => `_id = ${idOfKey(key)}`),
  contacts('contacts/strequent', () => 'starred OR times_contacted'),
  contacts('contacts/frequent', () => 'times_contacted'),
  contacts(
    'contacts/group/*',
    ([title]) =>
      `_id IN (SELECT raw_contact_id FROM data JOIN groups g ON g._id = data1 WHERE ${isKind('group_membership')} AND title = ${quoted(title)})`,
  ),
  // A fresh device has no owner's profile, and the lab cannot make one.
  { path: 'profile', view: 'view_contacts', type: 'contact', where: () => 'is_user_profile' },
  { path: 'profile/data', view: 'view_data', type: 'data', where: () => 'is_user_profile' },
  data('contacts/#/data', 'data', ([id]) => `contact_id = ${id}`),
  data('contacts/lookup/*(?:/\\d+)?/data', 'data', ([key]) => `contact_id = ${idOfKey(key)}`),
  data('contacts/#/photo', 'photo', ([id]) => `contact_id = ${id} AND _id = photo_id`),
  data(
    'contacts/lookup/*(?:/\\d+)?/photo',
    'photo',
    ([key]) => `contact_id = ${idOfKey(key)} AND _id = photo_id`,
  ),
  { path: 'raw_contacts', view: 'view_raw_contacts', table: 'raw_contacts', type: 'raw_contact' },
  {
    ...data('raw_contacts/#/data', 'data', ([id]) => `raw_contact_id = ${id}`),
    fixed: ([id]) => ({ raw_contact_id: BigInt(id) }),
  },
  data('data', 'data'),
  data('data/phones', 'phone_v2', () => PHONES),
  filtered('data/phones', 'phone_v2', PHONES),
  data('data/emails', 'email_v2', () => EMAILS),
  filtered('data/emails', 'email_v2', EMAILS),
  data(
    'data/emails/lookup/*',
    'email_v2',
    ([address]) => `${EMAILS} AND data1 = ${quoted(address)} COLLATE NOCASE`,
  ),
  data('data/postals', 'postal-address_v2', () => isKind('postal-address_v2')),
  data('data/contactables', 'data', () => CONTACTABLES),
  data(
    `data/contactables/${FILTER}`,
    'data',
    ([text]) =>
      `${CONTACTABLES} AND (${nameMatches(text)} OR contact_id IN (SELECT raw_contact_id FROM data WHERE ${addressMatches(text)}))`,
  ),
  {
    path: 'phone_lookup/*',
    view: 'view_phone_lookup',
    type: 'phone_lookup',
    where: ([number]) => `PHONE_NUMBERS_EQUAL(number, ${quoted(number)})`,
  },
  {
    path: 'groups(?:_summary)?',
    view: 'view_groups',
    table: 'groups',
    type: 'group',
    renames: { name: 'title' },
  },
  {
    path: 'deleted_contacts',
    view: 'deleted_contacts',
    type: 'deleted_contact',
    where: () => `contact_deleted_timestamp > ${NOW} - ${DELETIONS_KEPT_MILLIS}`,
  },

  { path: 'people', view: 'view_people', table: 'raw_contacts', type: 'person' },
  {
    path: `people/${FILTER}`,
    view: 'view_people',
    type: 'person',
    where: ([text]) => nameMatches(text),
  },
  legacy(
    'phones',
    'phone',
    () => PHONES,
    () => ({ mimetype: kind('phone_v2') }),
  ),
  legacy(
    'phones/filter/*',
    'phone',
    ([number]) => `${PHONES} AND PHONE_NUMBERS_EQUAL(number, ${quoted(number)})`,
  ),
  legacy(
    'people/#/phones',
    'phone',
    ([id]) => `${PHONES} AND person = ${id}`,
    ([id]) => ({ mimetype: kind('phone_v2'), raw_contact_id: BigInt(id) }),
  ),
  legacy('contact_methods', 'contact-methods', () => 'kind'),
  legacy('contact_methods/email', 'email', () => EMAILS),
  legacy(
    'people/#/contact_methods',
    'contact-methods',
    ([id]) => `kind AND person = ${id}`,
    ([id]) => ({ raw_contact_id: BigInt(id) }),
  ),
];
