<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="name">Bedside clock</string>
    <string name="amber">Amber</string>
    <string name="moonlight">Moonlight</string>
    <string name="ember">Ember</string>
    <string name="dim">Dim the screen</string>
    <string name="full_day">24-hour time</string>
    <string name="charging">Charging, %d%%</string>
    <string name="on_battery">Battery %d%%</string>
</resources>
