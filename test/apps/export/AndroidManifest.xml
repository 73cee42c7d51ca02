<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.export">
  <uses-sdk android:minSdkVersion="18" android:targetSdkVersion="23" />
  <application android:label="Export">
    <activity android:name=".Main">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
