<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="lab.splits" android:versionCode="7">
  <uses-sdk android:minSdkVersion="14" android:targetSdkVersion="28" />
  <application android:label="@string/greeting">
    <activity android:name=".Main">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
