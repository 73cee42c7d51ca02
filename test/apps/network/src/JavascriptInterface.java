package android.webkit;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Declared here because a stripped android.jar may not say that it is kept at run time. */
@Retention(RetentionPolicy.RUNTIME)
public @interface JavascriptInterface {}
