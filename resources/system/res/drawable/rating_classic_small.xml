<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@id/background" android:drawable="@drawable/rating_star_off_small" />
    <item android:id="@id/secondaryProgress" android:drawable="@drawable/rating_star_off_small" />
    <item android:id="@id/progress" android:drawable="@drawable/rating_star_on_small" />
</layer-list>
