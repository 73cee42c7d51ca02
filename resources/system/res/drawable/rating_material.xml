<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@id/background">
        <bitmap android:src="@drawable/rating_star_plain" android:tint="@color/track_material" />
    </item>
    <item android:id="@id/secondaryProgress">
        <bitmap android:src="@drawable/rating_star_plain" android:tint="@color/transparent" />
    </item>
    <item android:id="@id/progress">
        <bitmap
            android:src="@drawable/rating_star_plain"
            android:tint="?attr/colorControlActivated" />
    </item>
</layer-list>
