<?xml version="1.0" encoding="utf-8"?>
<!-- Tests rewrite the target, the package and the permissions' names to make other apps of this one. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="lab.services">
  <uses-sdk android:minSdkVersion="1" android:targetSdkVersion="7002" />
  <permission android:name="lab.services.PRIVATE" android:protectionLevel="signature" />
  <uses-permission android:name="lab.services.PRIVATE" />
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.GET_TASKS" />
  <uses-permission android:name="android.permission.KILL_BACKGROUND_PROCESSES" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_DATA_SYNC" />
  <application android:label="Services">
    <activity android:name="probe.Console" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <service android:name="probe.Probe$Local" android:exported="false">
      <intent-filter>
        <action android:name="probe.IMPLICIT" />
      </intent-filter>
    </service>
    <service android:name="probe.Probe$Remote" android:process=":remote" />
    <service android:name="probe.Probe$Isolated" android:process=":box" android:isolatedProcess="true" />
    <service android:name="probe.Probe$Open" android:exported="true" android:permission="android.permission.INTERNET" />
    <service android:name="probe.Probe$Guarded" android:exported="true" android:permission="lab.services.PRIVATE" />
    <service android:name="probe.Probe$WithTask" android:stopWithTask="true" />
    <service android:name="probe.Probe$Typed" android:foregroundServiceType="dataSync|mediaPlayback" />
    <!-- These types stand in for shortService, which this SDK cannot name. -->
    <service android:name="probe.Probe$Brief" android:foregroundServiceType="dataSync|phoneCall|location|mediaProjection" />
    <service android:name="probe.Plain" android:process=":plain" />
    <service android:name="probe.Worker" android:process=":worker" />
    <provider android:name="probe.Notes" android:authorities="lab.services.notes" android:exported="false">
      <grant-uri-permission android:pathPrefix="/shared" />
    </provider>
  </application>
</manifest>
