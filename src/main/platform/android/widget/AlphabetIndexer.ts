import type { CharSequence } from '@java/lang/CharSequence';
import { Locale } from '@java/util/Locale';
import { api, field, java, stringOf, typedArray } from '@vm';
import type { Cursor } from '../database/Cursor';
import { DataSetObserver } from '../database/DataSetObserver';
import { SectionIndexer } from './SectionIndexer';

@java('android.widget.AlphabetIndexer', { since: 3, implements: [SectionIndexer] })
export class AlphabetIndexer extends DataSetObserver implements SectionIndexer {
  @field('Landroid/database/Cursor;') mDataCursor: Cursor | null = null;
  @field('I') mColumnIndex = 0;
  @field('Ljava/lang/CharSequence;') mAlphabet: CharSequence = '';
  private letters: string[] = [];
  private readonly collator = new Intl.Collator(Locale.getDefault().intlLocales(), {
    sensitivity: 'base',
  });

  @api('<init>(Landroid/database/Cursor;ILjava/lang/CharSequence;)V') initAlphabetIndexer(
    cursor: Cursor | null,
    column: number,
    alphabet: CharSequence,
  ): this {
    this.mDataCursor = cursor;
    this.mColumnIndex = column;
    this.mAlphabet = alphabet;
    this.letters = typedArray('[Ljava/lang/String;', stringOf(alphabet).split(''));
    return this;
  }

  @api('(Landroid/database/Cursor;)V') setCursor(cursor: Cursor | null): void {
    this.mDataCursor = cursor;
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)I') compare(word: string, letter: string): number {
    return this.collator.compare(word.charAt(0) || ' ', letter);
  }
  getSections(): unknown[] {
    return this.letters;
  }

  /** The first row at or after the section's letter. */
  getPositionForSection(section: number): number {
    if (section <= 0) return 0;
    const letter = this.letters[Math.min(section, this.letters.length - 1)];
    let [low, high] = [0, this.mDataCursor?.getCount() ?? 0];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.compare(this.wordAt(middle), letter) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  getSectionForPosition(position: number): number {
    const word = this.wordAt(position);
    return Math.max(
      0,
      this.letters.findIndex((letter) => this.compare(word, letter) === 0),
    );
  }

  private wordAt(position: number): string {
    const cursor = this.mDataCursor;
    if (!cursor) return '';
    const before = cursor.getPosition();
    cursor.moveToPosition(position);
    const word = cursor.getString(this.mColumnIndex) ?? '';
    cursor.moveToPosition(before);
    return word;
  }
}
