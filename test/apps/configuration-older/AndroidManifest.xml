<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.configuration" android:versionCode="1" android:versionName="1.0">
  <uses-sdk android:minSdkVersion="8" android:targetSdkVersion="23" />
  <application android:label="Greeter">
    <activity android:name=".Main">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Main$Keeper" android:configChanges="locale|layoutDirection|fontScale|density|screenSize|smallestScreenSize|screenLayout" />
    <activity android:name=".Main$LocaleOnly" android:configChanges="locale" />
    <receiver android:name=".Main$Listener">
      <intent-filter>
        <action android:name="android.intent.action.LOCALE_CHANGED" />
      </intent-filter>
    </receiver>
  </application>
</manifest>
