<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.dreamlab.artwork">
  <uses-sdk android:minSdkVersion="4" android:targetSdkVersion="19" />
  <application>
    <activity android:name=".SystemCast" />
    <activity android:name=".OwnCast" />
  </application>
</manifest>
