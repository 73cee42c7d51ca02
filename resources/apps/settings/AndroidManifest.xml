<?xml version="1.0" encoding="utf-8"?>
<!-- The activities are platform classes, in src/main/platform/system/settings. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.settings"
    android:versionCode="1">

    <uses-sdk android:minSdkVersion="1" android:targetSdkVersion="28" />

    <application android:icon="@drawable/icon" android:label="Settings" android:theme="@style/Look">
        <activity android:name=".Settings" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
            <intent-filter>
                <action android:name="android.settings.SETTINGS" />
                <action android:name="android.settings.DISPLAY_SETTINGS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".DreamSettings" android:enabled="@bool/has_dreams" android:exported="true">
            <intent-filter>
                <action android:name="android.settings.DREAM_SETTINGS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".AccessibilitySettings" android:enabled="@bool/has_accessibility" android:exported="true">
            <intent-filter>
                <action android:name="android.settings.ACCESSIBILITY_SETTINGS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".NotificationAccessSettings" android:enabled="@bool/has_notification_access" android:exported="true">
            <intent-filter>
                <action android:name="android.settings.ACTION_NOTIFICATION_LISTENER_SETTINGS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".SpellCheckerSettings" android:exported="true" />

        <activity android:name=".BluetoothSettings" android:exported="true">
            <intent-filter>
                <action android:name="android.settings.BLUETOOTH_SETTINGS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".LocationSettings" android:exported="true">
            <intent-filter>
                <action android:name="android.settings.LOCATION_SOURCE_SETTINGS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".BluetoothRequest" android:exported="true"
            android:permission="@string/bluetooth_permission" android:theme="@style/Look.Unseen">
            <intent-filter>
                <action android:name="android.bluetooth.adapter.action.REQUEST_ENABLE" />
                <action android:name="android.bluetooth.adapter.action.REQUEST_DISCOVERABLE" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".DownloadList" android:exported="true"
            android:label="Downloads" android:taskAffinity="com.android.downloads">
            <intent-filter>
                <action android:name="android.intent.action.VIEW_DOWNLOADS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".WidgetPicker" android:exported="true"
            android:theme="@style/Look.Unseen">
            <intent-filter>
                <action android:name="android.appwidget.action.APPWIDGET_PICK" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".WidgetBindRequest" android:exported="true"
            android:theme="@style/Look.Unseen">
            <intent-filter>
                <action android:name="android.appwidget.action.APPWIDGET_BIND" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".ScanRequest" android:exported="true"
            android:enabled="@bool/has_scan_only_mode" android:theme="@style/Look.Unseen">
            <intent-filter>
                <action android:name="android.net.wifi.action.REQUEST_SCAN_ALWAYS_AVAILABLE" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".ClearContacts" android:theme="@style/Look.Unseen" />

        <activity android:name=".RingtonePicker" android:exported="true" android:theme="@style/Look.Unseen">
            <intent-filter>
                <action android:name="android.intent.action.RINGTONE_PICKER" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>

        <activity android:name=".UserSettings" android:exported="true">
            <intent-filter>
                <action android:name="android.settings.USER_SETTINGS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>
        <activity android:name=".AccountSettings" android:exported="true">
            <intent-filter>
                <action android:name="android.settings.SYNC_SETTINGS" />
                <action android:name="android.settings.ADD_ACCOUNT_SETTINGS" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>
        <activity android:name=".ChooseAccount" android:exported="true" />
        <activity android:name=".AccountAccess" android:exported="true" />
        <activity android:name=".ProfileSettings" android:exported="false" />
        <activity android:name=".RestrictionSettings" android:exported="false" />
    </application>
</manifest>
