<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android"
    android:color="?attr/colorControlHighlight">
    <item android:id="@id/mask">
        <inset
            android:insetLeft="4dp"
            android:insetTop="6dp"
            android:insetRight="4dp"
            android:insetBottom="6dp">
            <shape>
                <solid android:color="@color/white" />
                <corners android:radius="?attr/buttonCornerRadius" />
                <padding
                    android:left="8dp"
                    android:top="4dp"
                    android:right="8dp"
                    android:bottom="4dp" />
            </shape>
        </inset>
    </item>
</ripple>
