<?xml version="1.0" encoding="utf-8"?>
<data xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">
    <probe style="@style/Own.Child" app:p1="xml" app:p5="@null" plain="7">text</probe>
</data>
