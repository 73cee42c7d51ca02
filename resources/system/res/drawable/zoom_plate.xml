<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#b3303030" />
    <corners android:radius="20dp" />
    <padding android:left="12dp" android:top="4dp" android:right="12dp" android:bottom="4dp" />
</shape>
