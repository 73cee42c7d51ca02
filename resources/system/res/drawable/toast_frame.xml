<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#e6444444" />
    <stroke android:width="2dp" android:color="#ffb4b4b4" />
    <corners android:radius="5dp" />
    <padding android:left="16dp" android:top="11dp" android:right="16dp" android:bottom="11dp" />
</shape>
