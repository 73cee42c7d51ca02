<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="toast_text">#ffffffff</color>
</resources>
