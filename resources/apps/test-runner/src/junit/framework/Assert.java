package junit.framework;

public class Assert {
    protected Assert() {}

    public static void fail(String message) {
        throw new AssertionFailedError(message);
    }

    public static void fail() {
        fail(null);
    }

    public static void assertTrue(String message, boolean condition) {
        if (!condition) fail(message);
    }

    public static void assertTrue(boolean condition) {
        assertTrue((String) null, condition);
    }

    public static void assertFalse(String message, boolean condition) {
        if (condition) fail(message);
    }

    public static void assertFalse(boolean condition) {
        assertFalse((String) null, condition);
    }

    public static void assertNull(String message, Object value) {
        if (value != null) fail(message != null ? message : "Expected: <null> but was: " + value);
    }

    public static void assertNull(Object value) {
        assertNull((String) null, value);
    }

    public static void assertNotNull(String message, Object value) {
        if (value == null) fail(message);
    }

    public static void assertNotNull(Object value) {
        assertNotNull((String) null, value);
    }

    public static void assertSame(String message, Object expected, Object actual) {
        if (expected != actual) failNotSame(message, expected, actual);
    }

    public static void assertSame(Object expected, Object actual) {
        assertSame((String) null, expected, actual);
    }

    public static void assertNotSame(String message, Object one, Object other) {
        if (one == other) failSame(message);
    }

    public static void assertNotSame(Object one, Object other) {
        assertNotSame((String) null, one, other);
    }

    public static void assertEquals(String message, Object expected, Object actual) {
        if (expected == null ? actual != null : !expected.equals(actual)) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(Object expected, Object actual) {
        assertEquals((String) null, expected, actual);
    }

    public static void assertEquals(String message, String expected, String actual) {
        if (expected == null ? actual != null : !expected.equals(actual)) throw new ComparisonFailure(message, expected, actual);
    }

    public static void assertEquals(String expected, String actual) {
        assertEquals((String) null, expected, actual);
    }

    public static void assertEquals(String message, boolean expected, boolean actual) {
        if (expected != actual) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(boolean expected, boolean actual) {
        assertEquals((String) null, expected, actual);
    }

    public static void assertEquals(String message, byte expected, byte actual) {
        if (expected != actual) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(byte expected, byte actual) {
        assertEquals((String) null, expected, actual);
    }

    public static void assertEquals(String message, char expected, char actual) {
        if (expected != actual) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(char expected, char actual) {
        assertEquals((String) null, expected, actual);
    }

    public static void assertEquals(String message, short expected, short actual) {
        if (expected != actual) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(short expected, short actual) {
        assertEquals((String) null, expected, actual);
    }

    public static void assertEquals(String message, int expected, int actual) {
        if (expected != actual) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(int expected, int actual) {
        assertEquals((String) null, expected, actual);
    }

    public static void assertEquals(String message, long expected, long actual) {
        if (expected != actual) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(long expected, long actual) {
        assertEquals((String) null, expected, actual);
    }

    public static void assertEquals(String message, float expected, float actual, float delta) {
        boolean isClose = Float.compare(expected, actual) == 0 || Math.abs(expected - actual) <= delta;
        if (!isClose) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(float expected, float actual, float delta) {
        assertEquals((String) null, expected, actual, delta);
    }

    public static void assertEquals(String message, double expected, double actual, double delta) {
        boolean isClose = Double.compare(expected, actual) == 0 || Math.abs(expected - actual) <= delta;
        if (!isClose) failNotEquals(message, expected, actual);
    }

    public static void assertEquals(double expected, double actual, double delta) {
        assertEquals((String) null, expected, actual, delta);
    }

    public static void failSame(String message) {
        fail(lead(message) + "expected not same");
    }

    public static void failNotSame(String message, Object expected, Object actual) {
        fail(lead(message) + "expected same:<" + expected + "> was not:<" + actual + ">");
    }

    public static void failNotEquals(String message, Object expected, Object actual) {
        fail(format(message, expected, actual));
    }

    public static String format(String message, Object expected, Object actual) {
        return lead(message) + "expected:<" + expected + "> but was:<" + actual + ">";
    }

    private static String lead(String message) {
        return message == null || message.length() == 0 ? "" : message + " ";
    }
}
