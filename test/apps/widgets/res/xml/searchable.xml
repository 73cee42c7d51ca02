<?xml version="1.0" encoding="utf-8"?>
<searchable xmlns:android="http://schemas.android.com/apk/res/android"
    android:label="@string/fruit" android:hint="@string/fruit"
    android:searchSuggestAuthority="org.dreamlab.widgets.fruit" android:searchSuggestSelection="name = ?"
    android:searchSuggestIntentAction="android.intent.action.VIEW" android:searchSuggestIntentData="fruit://all" />
