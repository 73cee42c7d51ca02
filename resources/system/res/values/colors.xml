<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="white">#ffffffff</color>
    <color name="black">#ff000000</color>
    <color name="transparent">#00000000</color>
    <color name="darker_gray">#ffaaaaaa</color>
    <color name="background_dark">#ff000000</color>
    <color name="background_light">#ffffffff</color>
    <color name="system_notification_accent_color">#ff607d8b</color>
    <drawable name="screen_background_dark">#ff000000</drawable>
    <drawable name="screen_background_light">#ffffffff</drawable>
    <drawable name="screen_background_dark_transparent">#80000000</drawable>
    <drawable name="screen_background_light_transparent">#80ffffff</drawable>

    <!-- Holo -->
    <color name="holo_blue_light">#ff33b5e5</color>
    <color name="holo_blue_dark">#ff0099cc</color>
    <color name="holo_blue_bright">#ff00ddff</color>
    <color name="holo_green_light">#ff99cc00</color>
    <color name="holo_green_dark">#ff669900</color>
    <color name="holo_red_light">#ffff4444</color>
    <color name="holo_red_dark">#ffcc0000</color>
    <color name="holo_orange_light">#ffffbb33</color>
    <color name="holo_orange_dark">#ffff8800</color>
    <color name="holo_purple">#ffaa66cc</color>

    <!-- These greys are translucent, so that one drawable suits both the dark theme and the light one. -->
    <color name="holo_line">#a6969696</color>
    <color name="holo_line_faint">#4d969696</color>
    <color name="holo_fill">#4d999999</color>
    <color name="holo_pressed">#9933b5e5</color>
    <color name="holo_focused">#4d33b5e5</color>

    <!-- Material -->
    <color name="material_accent_dark">#ff80cbc4</color>
    <color name="material_accent_light">#ff009688</color>
</resources>
