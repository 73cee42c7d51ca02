<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#ff4ec70f" />
    <stroke android:width="1dp" android:color="#66000000" />
    <corners android:radius="2dp" />
    <size android:width="28dp" android:height="5dp" />
</shape>
