<?xml version="1.0" encoding="utf-8"?>
<!-- Before level 17 a label keeps clear of its button only by this padding. -->
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@color/transparent" />
    <padding android:left="40dp" />
</shape>
