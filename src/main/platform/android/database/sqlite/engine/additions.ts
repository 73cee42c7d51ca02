/** What Android adds to every connection, and what the lab holds it to. */
import { spend } from '@vm';
import type { Library } from './library';

const UTF8 = 1;
const TRANSIENT = -1;
const PRAGMA = 19;
const IGNORE = 2;
/** `SQLITE_DBCONFIG_DQS_*`: Android takes text in double quotes as a string. */
const DOUBLE_QUOTES = [1013, 1014];
/** These would reach every app's databases, or write a transaction to the file before it commits. */
const IGNORED_PRAGMAS = /^(hard_heap_limit|soft_heap_limit|temp_store_directory|cache_spill)$/i;
const STEPS_PER_REPORT = 1000;
const WORK_PER_STEP = 10;
export const MOST_STEPS = 500_000_000;
const SIGNIFICANT_DIGITS = 7;

export const digitsOf = (number: string) => number.replace(/\D/g, '');

/** Numbers match if they differ only in a country's or a trunk's prefix. */
function sameNumber(first: string, second: string): boolean {
  const [short, long] = [first, second]
    .map((each) => digitsOf(each).replace(/^0+/, ''))
    .sort((a, b) => a.length - b.length);
  return short.length < SIGNIFICANT_DIGITS ? short !== '' && short === long : long.endsWith(short);
}

const FUNCTIONS: [name: string, body: (...args: string[]) => string | boolean][] = [
  ['PHONE_NUMBERS_EQUAL', (first, second = '') => sameNumber(first, second)],
  ['_PHONE_NUMBER_DIGITS', digitsOf],
];

export class Additions {
  /** Of the statement that is running. */
  steps = 0;
  guarding = true;
  private readonly locales: string[] = [];
  private readonly collators: Intl.Collator[] = [];
  private readonly pointers: Record<'compare' | 'apply' | 'progress' | 'authorize', number>;

  constructor(private readonly library: Library) {
    this.pointers = {
      compare: library.pointerTo(
        'iiiii',
        (index: number, aSize: number, a: number, bSize: number, b: number) =>
          this.collator(index).compare(library.textAt(a, aSize), library.textAt(b, bSize)),
      ),
      apply: library.pointerTo(
        'iii',
        (context: number, count: number, values: number) => this.apply(context, count, values),
        false,
      ),
      progress: library.pointerTo('i', () => {
        spend(STEPS_PER_REPORT * WORK_PER_STEP);
        return Number((this.steps += STEPS_PER_REPORT) > MOST_STEPS);
      }),
      authorize: library.pointerTo('iiiiii', (_data: number, action: number, name: number) =>
        action === PRAGMA && this.guarding && IGNORED_PRAGMAS.test(library.textAt(name))
          ? IGNORE
          : 0,
      ),
    };
  }

  addTo(database: number): void {
    const { library, pointers } = this;
    const { c } = library;
    for (const option of DOUBLE_QUOTES) c.sqlite3__wasm_db_config_ip(database, option, 1, 0);
    c.sqlite3_progress_handler(database, STEPS_PER_REPORT, pointers.progress, 0);
    c.sqlite3_set_authorizer(database, pointers.authorize, 0);
    FUNCTIONS.forEach(([name], index) =>
      library.withText(name, (text) =>
        c.sqlite3_create_function(database, text, -1, UTF8, index, pointers.apply, 0, 0),
      ),
    );
    this.collate(database, 'UNICODE', '');
  }

  /** With no locale, case and accents count; with one, only letters do. */
  collate(database: number, name: string, locale: string): void {
    if (!this.locales.includes(locale)) this.locales.push(locale);
    this.library.withText(name, (text) =>
      this.library.c.sqlite3_create_collation(
        database,
        text,
        UTF8,
        this.locales.indexOf(locale),
        this.pointers.compare,
      ),
    );
  }

  private collator(index: number): Intl.Collator {
    const locale = this.locales[index];
    return (this.collators[index] ??= new Intl.Collator(locale ? [locale, 'en'] : 'en', {
      sensitivity: locale ? 'base' : 'variant',
    }));
  }

  private apply(context: number, count: number, values: number): void {
    const { library } = this;
    const { c } = library;
    const texts = Array.from({ length: count }, (_, index) =>
      c.sqlite3_value_text(library.heap.readInt32LE(values + index * 4)),
    );
    if (count === 0 || texts.includes(0)) return void c.sqlite3_result_null(context);
    const result = FUNCTIONS[c.sqlite3_user_data(context)][1](
      ...texts.map((text) => library.textAt(text)),
    );
    if (typeof result === 'boolean') c.sqlite3_result_int64(context, BigInt(result));
    else
      library.withText(result, (text, length) =>
        c.sqlite3_result_text(context, text, length, TRANSIENT),
      );
  }
}
