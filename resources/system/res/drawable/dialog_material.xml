<?xml version="1.0" encoding="utf-8"?>
<inset xmlns:android="http://schemas.android.com/apk/res/android"
    android:insetLeft="16dp"
    android:insetTop="16dp"
    android:insetRight="16dp"
    android:insetBottom="16dp">
    <shape>
        <solid android:color="?attr/colorBackground" />
        <corners android:radius="?attr/dialogCornerRadius" />
    </shape>
</inset>
