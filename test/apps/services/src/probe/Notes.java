package probe;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.database.Cursor;
import android.net.Uri;

/** It is there for its URIs. */
public class Notes extends ContentProvider {
  public boolean onCreate() { return true; }
  public String getType(Uri uri) { return null; }
  public Cursor query(Uri uri, String[] columns, String where, String[] values, String order) { return null; }
  public Uri insert(Uri uri, ContentValues values) { return null; }
  public int update(Uri uri, ContentValues values, String where, String[] arguments) { return 0; }
  public int delete(Uri uri, String where, String[] arguments) { return 0; }
}
