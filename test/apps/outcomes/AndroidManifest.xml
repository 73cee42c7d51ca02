<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.outcomes">
  <uses-sdk android:minSdkVersion="9" android:targetSdkVersion="23" />
  <application android:label="Outcomes">
    <activity android:name=".Fine">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Fine$Chance" />
    <activity android:name=".Fine$Crash" />
    <activity android:name=".Fine$Newer" />
    <activity android:name=".Fine$Native" />
    <activity android:name=".Fine$Spin" />
  </application>
</manifest>
