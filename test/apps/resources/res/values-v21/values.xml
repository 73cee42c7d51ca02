<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="level">v21</string>
    <bool name="modern">true</bool>
</resources>
