<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.dreamlab.containers">
  <uses-sdk android:minSdkVersion="10" android:targetSdkVersion="18" />
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.RECORD_AUDIO" />
  <application>
    <activity android:name=".Files" android:exported="true" />
    <activity android:name=".Calls" android:exported="true" />
    <activity android:name=".Phone" android:exported="true" android:launchMode="singleTop" />
    <activity android:name=".Player" android:exported="true" />
    <activity android:name=".Levels" android:exported="true" />
    <receiver android:name=".Player$Buttons" />
  </application>
</manifest>
