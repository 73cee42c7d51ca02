<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#e6555555" />
    <corners android:radius="22dp" />
    <padding android:left="24dp" android:top="12dp" android:right="24dp" android:bottom="12dp" />
</shape>
