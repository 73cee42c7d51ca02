<?xml version="1.0" encoding="utf-8"?>
<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
    <background android:drawable="@drawable/gradient" />
    <foreground><inset android:inset="30%" android:drawable="@drawable/vector" /></foreground>
</adaptive-icon>
