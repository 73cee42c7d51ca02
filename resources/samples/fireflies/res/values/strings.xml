<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="name">Fireflies</string>
    <string name="hint">Touch to gather them. Back to wake.</string>
</resources>
