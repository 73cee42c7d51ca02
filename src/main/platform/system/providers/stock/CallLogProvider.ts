import { quoted } from '@android/database/sqlite/statement-text';
import { java } from '@vm';
import { columns, TableProvider } from './TableProvider';

const SCHEMA = [
  `CREATE TABLE IF NOT EXISTS calls (_id INTEGER PRIMARY KEY AUTOINCREMENT, presentation INTEGER DEFAULT 1,
    ${columns('INTEGER', 'date duration type new is_read numbertype data_usage')},
    ${columns('INTEGER DEFAULT 0', 'features photo_id last_modified block_reason')},
    ${columns(
      'TEXT',
      `number name numberlabel countryiso geocoded_location lookup_uri matched_number normalized_number formatted_number
      photo_uri voicemail_uri transcription subscription_id subscription_component_name post_dial_digits via_number`,
    )})`,
];

@java('dreamlab.CallLogProvider', { hidden: true })
export class CallLogProvider extends TableProvider {
  constructor() {
    super('call_log', ['call_log'], SCHEMA, [
      { path: 'calls', view: 'calls', table: 'calls', type: 'calls' },
      {
        path: 'calls/filter/*',
        view: 'calls',
        type: 'calls',
        where: ([number]) => `PHONE_NUMBERS_EQUAL(number, ${quoted(number)})`,
      },
    ]);
  }
}
