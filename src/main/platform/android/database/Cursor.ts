import { Closeable } from '@java/io/Closeable';
import { javaInterface } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import type { Uri } from '../net/Uri';
import type { Bundle } from '../os/Bundle';
import type { CharArrayBuffer } from './CharArrayBuffer';
import type { ContentObserver } from './ContentObserver';
import type { CursorWindow } from './CursorWindow';
import type { DataSetObserver } from './DataSetObserver';

export interface Cursor {
  getCount(): number;
  getPosition(): number;
  move(offset: number): boolean;
  moveToPosition(position: number): boolean;
  moveToFirst(): boolean;
  moveToLast(): boolean;
  moveToNext(): boolean;
  moveToPrevious(): boolean;
  isFirst(): boolean;
  isLast(): boolean;
  isBeforeFirst(): boolean;
  isAfterLast(): boolean;
  getColumnIndex(name: string): number;
  getColumnIndexOrThrow(name: string): number;
  getColumnName(column: number): string;
  getColumnNames(): string[];
  getColumnCount(): number;
  getBlob(column: number): Int8Array | null;
  getString(column: number): string | null;
  copyStringToBuffer(column: number, buffer: CharArrayBuffer): void;
  getShort(column: number): number;
  getInt(column: number): number;
  getLong(column: number): bigint;
  getFloat(column: number): number;
  getDouble(column: number): number;
  getType(column: number): number;
  isNull(column: number): boolean;
  deactivate(): void;
  requery(): boolean;
  close(): void;
  isClosed(): boolean;
  registerContentObserver(observer: ContentObserver): void;
  unregisterContentObserver(observer: ContentObserver): void;
  registerDataSetObserver(observer: DataSetObserver): void;
  unregisterDataSetObserver(observer: DataSetObserver): void;
  setNotificationUri(resolver: ContentResolver, uri: Uri): void;
  getNotificationUri(): Uri | null;
  getWantsAllOnMoveCalls(): boolean;
  setExtras(extras: Bundle | null): void;
  getExtras(): Bundle;
  respond(extras: Bundle | null): Bundle;
}

export const Cursor = javaInterface<Cursor>('android.database.Cursor', {
  extends: [Closeable],
  methods: {
    getCount: '()I',
    getPosition: '()I',
    move: '(I)Z',
    moveToPosition: '(I)Z',
    moveToFirst: '()Z',
    moveToLast: '()Z',
    moveToNext: '()Z',
    moveToPrevious: '()Z',
    isFirst: '()Z',
    isLast: '()Z',
    isBeforeFirst: '()Z',
    isAfterLast: '()Z',
    getColumnIndex: '(Ljava/lang/String;)I',
    getColumnIndexOrThrow: '(Ljava/lang/String;)I',
    getColumnName: '(I)Ljava/lang/String;',
    getColumnNames: '()[Ljava/lang/String;',
    getColumnCount: '()I',
    getBlob: '(I)[B',
    getString: '(I)Ljava/lang/String;',
    copyStringToBuffer: '(ILandroid/database/CharArrayBuffer;)V',
    getShort: '(I)S',
    getInt: '(I)I',
    getLong: '(I)J',
    getFloat: '(I)F',
    getDouble: '(I)D',
    getType: ['(I)I', { since: 11 }],
    isNull: '(I)Z',
    deactivate: '()V',
    requery: '()Z',
    close: '()V',
    isClosed: '()Z',
    registerContentObserver: '(Landroid/database/ContentObserver;)V',
    unregisterContentObserver: '(Landroid/database/ContentObserver;)V',
    registerDataSetObserver: '(Landroid/database/DataSetObserver;)V',
    unregisterDataSetObserver: '(Landroid/database/DataSetObserver;)V',
    setNotificationUri: '(Landroid/content/ContentResolver;Landroid/net/Uri;)V',
    getNotificationUri: ['()Landroid/net/Uri;', { since: 19 }],
    getWantsAllOnMoveCalls: '()Z',
    setExtras: ['(Landroid/os/Bundle;)V', { since: 23 }],
    getExtras: '()Landroid/os/Bundle;',
    respond: '(Landroid/os/Bundle;)Landroid/os/Bundle;',
  },
});

export interface CrossProcessCursor extends Cursor {
  getWindow(): CursorWindow | null;
  fillWindow(position: number, window: CursorWindow): void;
  onMove(from: number, to: number): boolean;
}

export const CrossProcessCursor = javaInterface<CrossProcessCursor>(
  'android.database.CrossProcessCursor',
  {
    extends: [Cursor],
    methods: {
      getWindow: '()Landroid/database/CursorWindow;',
      fillWindow: '(ILandroid/database/CursorWindow;)V',
      onMove: '(II)Z',
    },
  },
);
