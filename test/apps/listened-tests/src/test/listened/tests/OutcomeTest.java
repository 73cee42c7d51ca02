package test.listened.tests;

import android.test.AndroidTestCase;
import android.test.suitebuilder.annotation.Suppress;

/** One test for each way in which a test can end. */
public class OutcomeTest extends AndroidTestCase {
    public void testFails() {
        assertEquals("sum", 5, 2 + 2);
    }

    public void testThrows() {
        throw new IllegalStateException("broken");
    }

    @Suppress
    public void testLeftOut() {
        fail();
    }
}
