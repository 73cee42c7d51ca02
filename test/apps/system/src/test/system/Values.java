package test.system;

import android.app.Activity;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.UriMatcher;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import android.util.Log;
import java.util.ArrayList;
import java.util.Arrays;

/** Logs what the value classes and the package manager answer. */
public class Values extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    try {
      parcels();
      uris();
      filters();
      packages();
    } catch (Exception failure) {
      throw new AssertionError(failure);
    }
    System.out.println("level " + Build.VERSION.SDK_INT + " is " + Build.VERSION.RELEASE);
  }

  private void parcels() {
    Parcel plain = Parcel.obtain();
    plain.writeInt(258);
    plain.writeString("ab");
    Log.i("Parcel", Arrays.toString(plain.marshall()));

    Bundle bundle = new Bundle();
    bundle.putLong("long", 1L << 40);
    bundle.putParcelable("pair", new Pair(3, "three"));
    bundle.putStringArrayList("list", new ArrayList<String>(Arrays.asList("x", null)));
    bundle.putIntArray("ints", new int[] {1, -2});
    Parcel out = Parcel.obtain();
    out.writeBundle(bundle);
    byte[] bytes = out.marshall();
    Parcel in = Parcel.obtain();
    in.unmarshall(bytes, 0, bytes.length);
    in.setDataPosition(0);
    Bundle copy = in.readBundle(getClassLoader());
    Log.i("Parcel", copy.getLong("long") + " " + copy.getParcelable("pair") + " " + copy.getStringArrayList("list"));
    Log.i("Parcel", Arrays.toString(copy.getIntArray("ints")) + " " + copy.getInt("long", -1) + " " + copy.size());
  }

  private void uris() {
    Uri uri = Uri.parse("https://me@example.org:8080/a%20b/c?q=1+2&r=%C3%A9#top");
    Log.i("Uri", uri.getUserInfo() + " " + uri.getHost() + " " + uri.getPort() + " " + uri.getPathSegments());
    Log.i("Uri", uri.getQueryParameter("q") + " " + uri.getQueryParameter("r") + " " + uri.getFragment());
    Log.i("Uri", new Uri.Builder().scheme("content").authority("a").appendPath("b/c").appendQueryParameter("k", "v w").toString());
    Uri mail = Uri.parse("mailto:a@b.org");
    Log.i("Uri", mail.isOpaque() + " " + mail.getSchemeSpecificPart() + " " + mail.getPath());
    UriMatcher matcher = new UriMatcher(UriMatcher.NO_MATCH);
    matcher.addURI("a", "notes/#", 2);
    Log.i("Uri", matcher.match(Uri.parse("content://a/notes/12")) + " " + matcher.match(Uri.parse("content://a/notes/x")));
  }

  private void filters() throws Exception {
    IntentFilter typed = new IntentFilter("SEND", "image/*");
    IntentFilter web = new IntentFilter("VIEW");
    web.addDataScheme("http");
    web.addDataAuthority("example.org", null);
    web.addDataPath("/a.*z", PatternMatcher.PATTERN_SIMPLE_GLOB);
    int[] matches = {
      typed.match("SEND", "image/png", "content", Uri.parse("content://x/1"), null, ""),
      typed.match("SEND", "text/plain", null, null, null, ""),
      typed.match("OTHER", "image/png", null, null, null, ""),
      web.match("VIEW", null, "http", Uri.parse("http://example.org/abcz"), null, ""),
      web.match("VIEW", null, "http", Uri.parse("http://example.org/b"), null, ""),
      web.match("VIEW", null, "http", Uri.parse("http://example.org/az"), new Intent().addCategory("C").getCategories(), "")
    };
    for (int match : matches) Log.i("Filter", Integer.toString(match, 16));
  }

  private void packages() throws Exception {
    PackageManager packages = getPackageManager();
    Intent main = new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER);
    for (ResolveInfo each : packages.queryIntentActivities(main, 0)) {
      Log.i("Packages", each.activityInfo.name + " " + each.loadLabel(packages));
    }
    Log.i("Packages", packages.getPackageInfo(getPackageName(), 0).versionName);
    Log.i("Packages", "" + packages.getApplicationInfo(getPackageName(), PackageManager.GET_META_DATA).metaData.getInt("answer"));
    try {
      packages.getPackageInfo("test.absent", 0);
    } catch (PackageManager.NameNotFoundException absent) {
      Log.i("Packages", "no " + absent.getMessage());
    }
  }

  public static class Pair implements Parcelable {
    public static final Creator<Pair> CREATOR =
        new Creator<Pair>() {
          @Override
          public Pair createFromParcel(Parcel parcel) {
            return new Pair(parcel.readInt(), parcel.readString());
          }

          @Override
          public Pair[] newArray(int size) {
            return new Pair[size];
          }
        };

    private final int number;
    private final String name;

    Pair(int number, String name) {
      this.number = number;
      this.name = name;
    }

    @Override
    public int describeContents() {
      return 0;
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
      parcel.writeInt(number);
      parcel.writeString(name);
    }

    @Override
    public String toString() {
      return number + "=" + name;
    }
  }
}
