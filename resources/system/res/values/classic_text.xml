<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="TextAppearance" parent="">
        <item name="textSize">16sp</item>
        <item name="textStyle">normal</item>
        <item name="textColor">?attr/textColorPrimary</item>
        <item name="textColorHighlight">?attr/textColorHighlight</item>
        <item name="textColorHint">?attr/textColorHint</item>
        <item name="textColorLink">?attr/textColorLink</item>
    </style>

    <style name="TextAppearance.Inverse">
        <item name="textColor">?attr/textColorPrimaryInverse</item>
        <item name="textColorHint">?attr/textColorHintInverse</item>
        <item name="textColorHighlight">?attr/textColorHighlightInverse</item>
        <item name="textColorLink">?attr/textColorLinkInverse</item>
    </style>

    <style name="TextAppearance.Large">
        <item name="textSize">22sp</item>
    </style>

    <style name="TextAppearance.Large.Inverse">
        <item name="textColor">?attr/textColorPrimaryInverse</item>
        <item name="textColorHint">?attr/textColorHintInverse</item>
        <item name="textColorHighlight">?attr/textColorHighlightInverse</item>
        <item name="textColorLink">?attr/textColorLinkInverse</item>
    </style>

    <style name="TextAppearance.Medium">
        <item name="textSize">18sp</item>
    </style>

    <style name="TextAppearance.Medium.Inverse">
        <item name="textColor">?attr/textColorPrimaryInverse</item>
        <item name="textColorHint">?attr/textColorHintInverse</item>
        <item name="textColorHighlight">?attr/textColorHighlightInverse</item>
        <item name="textColorLink">?attr/textColorLinkInverse</item>
    </style>

    <style name="TextAppearance.Small">
        <item name="textSize">14sp</item>
        <item name="textColor">?attr/textColorSecondary</item>
    </style>

    <style name="TextAppearance.Small.Inverse">
        <item name="textColor">?attr/textColorSecondaryInverse</item>
        <item name="textColorHint">?attr/textColorHintInverse</item>
        <item name="textColorHighlight">?attr/textColorHighlightInverse</item>
        <item name="textColorLink">?attr/textColorLinkInverse</item>
    </style>

    <style name="TextAppearance.WindowTitle">
        <item name="textSize">14sp</item>
        <item name="textStyle">bold</item>
        <item name="textColor">@color/white</item>
    </style>

    <style name="TextAppearance.DialogWindowTitle">
        <item name="textSize">18sp</item>
    </style>

    <style name="TextAppearance.SearchResult.Title" parent="TextAppearance.Medium" />

    <style name="TextAppearance.SearchResult.Subtitle" parent="TextAppearance.Small" />

    <style name="TextAppearance.StatusBar.Title" parent="TextAppearance.Small">
        <item name="textStyle">bold</item>
    </style>

    <style name="TextAppearance.StatusBar.EventContent" parent="TextAppearance.Small" />

    <style name="TextAppearance.Widget.Button" parent="TextAppearance.Small.Inverse">
        <item name="textColor">@color/primary_text_light_nodisable</item>
    </style>

    <style name="TextAppearance.Widget.EditText" parent="TextAppearance.Widget">
        <item name="textColor">@color/widget_edittext_dark</item>
    </style>

    <style name="TextAppearance.Widget.IconMenu.Item" parent="TextAppearance.Small">
        <item name="textColor">@color/primary_text_dark</item>
    </style>

    <style name="TextAppearance.Widget.TabWidget" parent="TextAppearance.Widget">
        <item name="textSize">14sp</item>
        <item name="textColor">@color/tab_indicator_text</item>
    </style>

    <style name="TextAppearance.Widget.TextView" parent="TextAppearance.Widget">
        <item name="textColor">?attr/textColorPrimaryDisableOnly</item>
    </style>

    <style name="TextAppearance.Widget.TextView.PopupMenu" parent="TextAppearance.Widget.TextView">
        <item name="textSize">18sp</item>
    </style>

    <style name="TextAppearance.Widget.TextView.SpinnerItem" parent="TextAppearance.Widget.TextView">
        <item name="textColor">@color/primary_text_light_disable_only</item>
    </style>

    <style name="TextAppearance.Widget.DropDownHint" parent="TextAppearance.Widget">
        <item name="textSize">14sp</item>
        <item name="textColor">?attr/textColorPrimaryInverse</item>
    </style>

    <style name="TextAppearance.Widget.DropDownItem" parent="TextAppearance.Widget">
        <item name="textColor">@color/primary_text_light_disable_only</item>
    </style>

    <style name="TextAppearance.Widget.PopupMenu.Large" parent="TextAppearance.Large" />

    <style name="TextAppearance.Widget.PopupMenu.Small" parent="TextAppearance.Small" />
</resources>
