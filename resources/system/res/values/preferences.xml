<?xml version="1.0" encoding="utf-8"?>
<resources>
    <attr name="preferenceLayout" format="reference" />
    <attr name="preferenceCategoryLayout" format="reference" />

    <style name="Preference" parent="">
        <item name="layout">?attr/preferenceLayout</item>
    </style>

    <style name="Preference.Information" parent="Preference">
        <item name="enabled">false</item>
        <item name="shouldDisableView">false</item>
    </style>

    <style name="Preference.Category" parent="Preference">
        <item name="layout">?attr/preferenceCategoryLayout</item>
        <item name="shouldDisableView">false</item>
        <item name="selectable">false</item>
    </style>

    <style name="Preference.CheckBox" parent="Preference">
        <item name="widgetLayout">@layout/preference_check_box</item>
    </style>

    <style name="Preference.Switch" parent="Preference">
        <item name="widgetLayout">@layout/preference_switch</item>
        <item name="switchTextOn">@string/on</item>
        <item name="switchTextOff">@string/off</item>
    </style>

    <style name="Preference.Dialog" parent="Preference">
        <item name="positiveButtonText">@string/ok</item>
        <item name="negativeButtonText">@string/cancel</item>
    </style>

    <style name="Preference.YesNo" parent="Preference">
        <item name="positiveButtonText">@string/yes</item>
        <item name="negativeButtonText">@string/no</item>
    </style>

    <style name="Preference.EditText" parent="Preference.Dialog">
        <item name="dialogLayout">@layout/preference_edit_text</item>
    </style>

    <style name="Preference.Ringtone" parent="Preference">
        <item name="ringtoneType">ringtone</item>
        <item name="showSilent">true</item>
        <item name="showDefault">true</item>
    </style>

    <style name="PreferenceFragment" parent="" />
</resources>
