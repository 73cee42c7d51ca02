<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="TextAppearance.Material">
        <item name="textSize">14sp</item>
        <item name="fontFamily">sans-serif</item>
    </style>

    <style name="TextAppearance.Material.Inverse">
        <item name="textColor">?attr/textColorPrimaryInverse</item>
        <item name="textColorHint">?attr/textColorHintInverse</item>
        <item name="textColorHighlight">?attr/textColorHighlightInverse</item>
        <item name="textColorLink">?attr/textColorLinkInverse</item>
    </style>

    <style name="TextAppearance.Material.Display4">
        <item name="textSize">112sp</item>
        <item name="fontFamily">sans-serif-light</item>
        <item name="textColor">?attr/textColorSecondary</item>
    </style>

    <style name="TextAppearance.Material.Display3">
        <item name="textSize">56sp</item>
        <item name="textColor">?attr/textColorSecondary</item>
    </style>

    <style name="TextAppearance.Material.Display2">
        <item name="textSize">45sp</item>
        <item name="textColor">?attr/textColorSecondary</item>
    </style>

    <style name="TextAppearance.Material.Display1">
        <item name="textSize">34sp</item>
        <item name="textColor">?attr/textColorSecondary</item>
    </style>

    <style name="TextAppearance.Material.Headline">
        <item name="textSize">24sp</item>
    </style>

    <style name="TextAppearance.Material.Title">
        <item name="textSize">20sp</item>
        <item name="fontFamily">sans-serif-medium</item>
    </style>

    <style name="TextAppearance.Material.Subhead">
        <item name="textSize">16sp</item>
    </style>

    <style name="TextAppearance.Material.Body2">
        <item name="fontFamily">sans-serif-medium</item>
    </style>

    <style name="TextAppearance.Material.Body1" />

    <style name="TextAppearance.Material.Caption">
        <item name="textSize">12sp</item>
        <item name="textColor">?attr/textColorSecondary</item>
    </style>

    <style name="TextAppearance.Material.Menu">
        <item name="textSize">16sp</item>
    </style>

    <style name="TextAppearance.Material.Button">
        <item name="fontFamily">sans-serif-medium</item>
        <item name="textAllCaps">true</item>
    </style>

    <style name="TextAppearance.Material.Large">
        <item name="textSize">22sp</item>
    </style>

    <style name="TextAppearance.Material.Large.Inverse">
        <item name="textColor">?attr/textColorPrimaryInverse</item>
        <item name="textColorHint">?attr/textColorHintInverse</item>
        <item name="textColorHighlight">?attr/textColorHighlightInverse</item>
        <item name="textColorLink">?attr/textColorLinkInverse</item>
    </style>

    <style name="TextAppearance.Material.Medium">
        <item name="textSize">18sp</item>
        <item name="textColor">?attr/textColorSecondary</item>
    </style>

    <style name="TextAppearance.Material.Medium.Inverse">
        <item name="textColor">?attr/textColorSecondaryInverse</item>
        <item name="textColorHint">?attr/textColorHintInverse</item>
        <item name="textColorHighlight">?attr/textColorHighlightInverse</item>
        <item name="textColorLink">?attr/textColorLinkInverse</item>
    </style>

    <style name="TextAppearance.Material.Small">
        <item name="textColor">?attr/textColorTertiary</item>
    </style>

    <style name="TextAppearance.Material.Small.Inverse">
        <item name="textColor">?attr/textColorTertiaryInverse</item>
        <item name="textColorHint">?attr/textColorHintInverse</item>
        <item name="textColorHighlight">?attr/textColorHighlightInverse</item>
        <item name="textColorLink">?attr/textColorLinkInverse</item>
    </style>

    <style name="TextAppearance.Material.WindowTitle" parent="TextAppearance.Material.Title" />

    <style name="TextAppearance.Material.DialogWindowTitle" parent="TextAppearance.Material.Title" />

    <style name="TextAppearance.Material.Widget.Button" parent="TextAppearance.Material.Button" />

    <style name="TextAppearance.Material.Widget.Button.Inverse" parent="TextAppearance.Material.Button">
        <item name="textColor">?attr/textColorPrimaryInverse</item>
    </style>

    <style name="TextAppearance.Material.Widget.Button.Colored" parent="TextAppearance.Material.Button">
        <item name="textColor">@color/colored_button_text_material</item>
    </style>

    <style name="TextAppearance.Material.Widget.Button.Borderless.Colored" parent="TextAppearance.Material.Button">
        <item name="textColor">@color/accent_text_material</item>
    </style>

    <style name="TextAppearance.Material.Widget.PopupMenu.Large" parent="TextAppearance.Material.Menu" />

    <style name="TextAppearance.Material.Widget.PopupMenu.Small" parent="TextAppearance.Material.Menu" />

    <style name="TextAppearance.Material.Widget.ActionBar.Title" parent="TextAppearance.Material.Title">
        <item name="textSize">@dimen/material_bar_title</item>
    </style>

    <style name="TextAppearance.Material.Widget.ActionBar.Title.Inverse">
        <item name="textColor">?attr/textColorPrimaryInverse</item>
    </style>

    <style name="TextAppearance.Material.Widget.ActionBar.Subtitle" parent="TextAppearance.Material.Subhead">
        <item name="textSize">@dimen/material_bar_subtitle</item>
        <item name="textColor">?attr/textColorSecondary</item>
    </style>

    <style name="TextAppearance.Material.Widget.ActionBar.Subtitle.Inverse">
        <item name="textColor">?attr/textColorSecondaryInverse</item>
    </style>

    <style name="TextAppearance.Material.Widget.ActionBar.Menu" parent="TextAppearance.Material.Button">
        <item name="textColor">?attr/actionMenuTextColor</item>
    </style>

    <style name="TextAppearance.Material.Widget.Toolbar.Title" parent="TextAppearance.Material.Widget.ActionBar.Title" />

    <style name="TextAppearance.Material.Widget.Toolbar.Subtitle" parent="TextAppearance.Material.Widget.ActionBar.Subtitle" />
</resources>
