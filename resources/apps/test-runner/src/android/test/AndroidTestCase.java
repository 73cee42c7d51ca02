package android.test;

import android.content.Context;
import junit.framework.TestCase;

public class AndroidTestCase extends TestCase {
    protected Context mContext;

    public Context getContext() {
        return mContext;
    }

    public void setContext(Context context) {
        mContext = context;
    }

    public void testAndroidTestCaseSetupProperly() {
        assertNotNull("The runner gave no context", mContext);
    }
}
