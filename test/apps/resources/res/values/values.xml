<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="name">Resources</string>
    <string name="version">1.2</string>
    <string name="locale">default</string>
    <string name="screen">default</string>
    <string name="density">default</string>
    <string name="level">default</string>
    <string name="unicode">é 日本 😀</string>
    <string name="styled">a <b>bold</b> word</string>
    <string name="alias">@string/name</string>
    <string name="format">%1$s has %2$d</string>
    <bool name="always">true</bool>
    <bool name="modern">false</bool>
    <integer name="answer">42</integer>
    <dimen name="gap">10dp</dimen>
    <dimen name="hair">0.1dp</dimen>
    <fraction name="half">50%p</fraction>
    <color name="red">#f00</color>
    <string-array name="words">
        <item>one</item>
        <item>@string/name</item>
    </string-array>
    <integer-array name="numbers">
        <item>1</item>
        <item>@integer/answer</item>
    </integer-array>
    <plurals name="files">
        <item quantity="one">%d file</item>
        <item quantity="other">%d files</item>
    </plurals>

    <attr name="probeStyle" format="reference" />
    <attr name="accent" format="color" />
    <declare-styleable name="Probe">
        <attr name="p1" format="string" />
        <attr name="p2" format="string" />
        <attr name="p3" format="string" />
        <attr name="p4" format="string" />
        <attr name="p5" format="string" />
        <attr name="p6" format="color" />
    </declare-styleable>
    <style name="Base" parent="android:Theme.NoTitleBar">
        <item name="probeStyle">@style/FromAttribute</item>
        <item name="accent">#00f</item>
        <item name="p1">theme</item>
        <item name="p2">theme</item>
        <item name="p3">theme</item>
        <item name="p4">theme</item>
        <item name="p5">theme</item>
    </style>
    <style name="Overlay">
        <item name="accent">#0f0</item>
    </style>
    <style name="FromAttribute">
        <item name="p1">attribute</item>
        <item name="p2">attribute</item>
        <item name="p3">attribute</item>
    </style>
    <style name="Fallback">
        <item name="p3">fallback</item>
        <item name="p4">fallback</item>
    </style>
    <style name="Own">
        <item name="p1">style</item>
        <item name="p2">style</item>
    </style>
    <style name="Own.Child">
        <item name="p6">?accent</item>
    </style>
</resources>
