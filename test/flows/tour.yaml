appId: dev.dreamlab.flows
name: Tournée
env:
  WORD: 007
---
- launchApp:
    arguments: { word: '${WORD}', number: 3, flag: true, share: 0.5 }
- assertVisible: start 1, camera true, .* extras 007 3 true 0.5
- tapOn: Add
- tapOn: { text: Add, index: 1 }
- tapOn: { text: Add, rightOf: 'On' }
- repeat:
    while: { notVisible: Count 23 }
    commands:
      - tapOn: { text: add, leftOf: 'On' }
- assertVisible: { id: said, text: Count 23 }
- tapOn: { text: 'On', checked: false }
- assertVisible: { text: 'On', checked: true }
- tapOn:
    text: No such thing
    optional: true
    label: Close the advert
- runFlow:
    when: { platform: iOS }
    commands:
      - tapOn: Crash
- tapOn: { id: field }
- inputText: café ${WORD}xx
- eraseText: 2
- hideKeyboard
- assertVisible: { text: café 007, focused: true }
- takeScreenshot: ../../outside
- rotate: landscape
- assertVisible: .*orientation 2.*
- setOrientation: PORTRAIT
- kill
- launchApp: { stopApp: false }
- assertVisible: Count 23
- doubleTapOn: { id: said }
- assertVisible: Twice
- longPressOn: Twice
- assertVisible: Held
- tapOn: Later
- assertVisible: Late
- assertNotVisible: Row 25
- scrollUntilVisible: { element: Row 25 }
- tapOn: Row 25
- extendedWaitUntil: { visible: Chose 25, timeout: 1000 }
- dock: car
- launchApp:
    permissions: { camera: deny }
- assertVisible: start 2, camera false, orientation 1, dock 2, .*
- clearState
- openLink: flows://note/7
- assertVisible: start 1, .* link flows://note/7, .*
