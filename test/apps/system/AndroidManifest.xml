<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.system" android:versionCode="7" android:versionName="1.2">
  <uses-sdk android:minSdkVersion="8" android:targetSdkVersion="28" />
  <application android:name=".App" android:label="@string/app_name">
    <meta-data android:name="answer" android:value="42" />
    <provider android:name=".App$Provider" android:authorities="test.system" android:exported="false" />
    <activity android:name=".First">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Screens$Second" android:label="Second">
      <intent-filter>
        <action android:name="test.system.SHOW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="lab" android:host="*.example.org" android:pathPattern="/item/.*" />
      </intent-filter>
    </activity>
    <activity android:name=".Screens$Floating" android:theme="@android:style/Theme.Dialog" />
    <activity android:name=".Screens$SingleTop" android:launchMode="singleTop" />
    <activity android:name=".Screens$Landscape" android:screenOrientation="landscape" />
    <activity android:name=".Screens$Handling" android:configChanges="orientation|screenSize" />
    <activity android:name=".Screens$Redirect" />
    <activity android:name=".Failures" />
    <activity android:name=".Failures$NoSuper" />
    <activity android:name=".Failures$InCreate" />
    <activity android:name=".Background" />
    <activity android:name=".Values" />
    <activity android:name=".Pieces" />
    <activity android:name=".Storage" />
    <service android:name=".Dream" android:label="Calm" android:exported="true" android:permission="android.permission.BIND_DREAM_SERVICE">
      <intent-filter><action android:name="android.service.dreams.DreamService" /></intent-filter>
    </service>
    <service android:name=".Dream$Interactive" android:exported="true" android:permission="android.permission.BIND_DREAM_SERVICE">
      <intent-filter><action android:name="android.service.dreams.DreamService" /></intent-filter>
    </service>
    <service android:name=".Dream$Unprotected" android:exported="true">
      <intent-filter><action android:name="android.service.dreams.DreamService" /></intent-filter>
    </service>
  </application>
</manifest>
