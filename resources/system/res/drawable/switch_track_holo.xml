<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#33808080" />
    <corners android:radius="1dp" />
    <size android:width="48dp" android:height="24dp" />
</shape>
