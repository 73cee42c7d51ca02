<accessibility-service xmlns:android="http://schemas.android.com/apk/res/android"
    android:accessibilityEventTypes="typeViewClicked"
    android:accessibilityFeedbackType="feedbackHaptic"
    android:accessibilityFlags="flagRequestFilterKeyEvents"
    android:packageNames="test.listened" />
