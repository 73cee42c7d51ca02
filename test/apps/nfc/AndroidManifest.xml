<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.nfc">
  <uses-sdk android:minSdkVersion="9" android:targetSdkVersion="28" />
  <uses-permission android:name="android.permission.NFC" />
  <application android:label="NFC">
    <activity android:name=".Found$Main">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Found$ByLink" android:label="By link">
      <intent-filter>
        <action android:name="android.nfc.action.NDEF_DISCOVERED" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="https" android:host="example.com" />
        <data android:host="both.example" />
      </intent-filter>
    </activity>
    <activity android:name=".Found$Rival" android:label="Rival">
      <intent-filter>
        <action android:name="android.nfc.action.NDEF_DISCOVERED" />
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="https" android:host="both.example" />
      </intent-filter>
    </activity>
    <activity android:name=".Found$ByTechnology" android:label="By technology">
      <intent-filter>
        <action android:name="android.nfc.action.TECH_DISCOVERED" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="https" android:host="both.example" />
      </intent-filter>
      <meta-data android:name="android.nfc.action.TECH_DISCOVERED" android:resource="@xml/technologies" />
    </activity>
    <activity android:name=".Found$ByTag">
      <intent-filter>
        <action android:name="android.nfc.action.TAG_DISCOVERED" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name=".Found$Asker" android:launchMode="singleTop" />
    <activity android:name=".Found$Pusher" android:launchMode="singleTop" />
    <activity android:name=".Found$ReaderMode" android:launchMode="singleTop" />
    <activity android:name=".Found$Formats" android:launchMode="singleTop" />
    <activity android:name=".Uses$Write" android:launchMode="singleTop" />
    <activity android:name=".Uses$Lock" android:launchMode="singleTop" />
    <activity android:name=".Uses$Password" android:launchMode="singleTop" />
    <activity android:name=".Uses$Purse" android:launchMode="singleTop" />
    <activity android:name=".Uses$Poll" android:launchMode="singleTop" />
    <activity android:name=".Uses$Card" android:launchMode="singleTop" />
  </application>
</manifest>
