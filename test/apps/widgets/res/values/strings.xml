<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="fruit">Find fruit</string>
    <string name="general">General</string>
    <string-array name="sizes">
        <item>Small</item>
        <item>Large</item>
    </string-array>
    <string-array name="size_values">
        <item>s</item>
        <item>l</item>
    </string-array>
</resources>
