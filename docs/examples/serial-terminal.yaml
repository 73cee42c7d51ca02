appId: dev.dreamlab.serial
env:
  GREETING: hello
---
- launchApp
- assertVisible: No device
- attach: usb-serial
- assertVisible: Connected
- tapOn:
    id: input
- inputText: ${GREETING}
- tapOn: Send
- assertVisible: '.*7 B out · 7 B in'
- takeScreenshot: echoed
- detach
- assertVisible: No device
