<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.listeners">
    <uses-sdk android:minSdkVersion="14" android:targetSdkVersion="18" />
    <uses-permission android:name="android.permission.READ_PHONE_STATE" />
    <uses-permission android:name="android.permission.READ_CALL_LOG" />
    <application android:label="Ears">
        <activity android:name=".Console" android:exported="true" />
        <receiver android:name=".PhoneReceiver">
            <intent-filter><action android:name="android.intent.action.PHONE_STATE" /></intent-filter>
        </receiver>
        <service android:name=".Listener" android:label="Listener" android:permission="android.permission.BIND_NOTIFICATION_LISTENER_SERVICE">
            <intent-filter><action android:name="android.service.notification.NotificationListenerService" /></intent-filter>
        </service>
        <service android:name=".Unguarded" android:label="Unguarded">
            <intent-filter><action android:name="android.service.notification.NotificationListenerService" /></intent-filter>
        </service>
        <service android:name=".Reader" android:label="Reader" android:permission="android.permission.BIND_ACCESSIBILITY_SERVICE">
            <intent-filter><action android:name="android.accessibilityservice.AccessibilityService" /></intent-filter>
            <meta-data android:name="android.accessibilityservice" android:resource="@xml/reader" />
        </service>
        <service android:name=".Blind" android:label="Blind" android:permission="android.permission.BIND_ACCESSIBILITY_SERVICE">
            <intent-filter><action android:name="android.accessibilityservice.AccessibilityService" /></intent-filter>
            <meta-data android:name="android.accessibilityservice" android:resource="@xml/blind" />
        </service>
        <service android:name=".Speller" android:label="Speller" android:permission="android.permission.BIND_TEXT_SERVICE">
            <intent-filter><action android:name="android.service.textservice.SpellCheckerService" /></intent-filter>
        </service>
        <service android:name=".Responder" android:label="Responder" android:permission="android.permission.SEND_RESPOND_VIA_MESSAGE">
            <intent-filter><action android:name="android.intent.action.RESPOND_VIA_MESSAGE" /><category android:name="android.intent.category.DEFAULT" /><data android:scheme="smsto" /></intent-filter>
        </service>
    </application>
</manifest>
