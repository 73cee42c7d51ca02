package android.test;

import android.app.Activity;
import android.app.Instrumentation;
import android.os.Bundle;
import android.os.Looper;
import android.test.suitebuilder.annotation.LargeTest;
import android.test.suitebuilder.annotation.MediumTest;
import android.test.suitebuilder.annotation.SmallTest;
import android.test.suitebuilder.annotation.Suppress;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs the test package's JUnit 3 tests. It takes the arguments class, package and size. */
public class InstrumentationTestRunner extends Instrumentation {
    public static final int REPORT_VALUE_RESULT_START = 1;
    public static final int REPORT_VALUE_RESULT_OK = 0;
    public static final int REPORT_VALUE_RESULT_ERROR = -1;
    public static final int REPORT_VALUE_RESULT_FAILURE = -2;

    private Bundle arguments;

    @Override
    public void onCreate(Bundle arguments) {
        this.arguments = arguments == null ? new Bundle() : arguments;
        start();
    }

    public Bundle getArguments() {
        return arguments;
    }

    public TestSuite getTestSuite() {
        return getAllTests();
    }

    /** Null has the runner find the tests itself. */
    public TestSuite getAllTests() {
        return null;
    }

    public ClassLoader getLoader() {
        return null;
    }

    @Override
    public void onStart() {
        Looper.prepare();
        Bundle values = new Bundle();
        TestSuite chosen = new TestSuite();
        try {
            choose(findTests(), chosen);
        } catch (Exception problem) {
            values.putString("Error", "The tests cannot be loaded: " + problem);
            finish(Activity.RESULT_CANCELED, values);
            return;
        }
        TestResult result = new TestResult();
        result.addListener(new StatusReporter(this, chosen.countTestCases()));
        chosen.run(result);
        values.putString("stream", result.wasSuccessful()
                ? "OK (" + result.runCount() + (result.runCount() == 1 ? " test)" : " tests)")
                : "FAILURES!!!\nTests run: " + result.runCount() + ",  Failures: " + result.failureCount()
                        + ",  Errors: " + result.errorCount());
        finish(Activity.RESULT_OK, values);
    }

    private Test findTests() throws Exception {
        TestSuite found = new TestSuite();
        String named = arguments.getString("class");
        if (named != null) {
            for (String item : named.split(",")) found.addTest(testsNamed(item.split("#")));
            return found;
        }
        String prefix = arguments.containsKey("package") ? arguments.getString("package") + "." : "";
        TestSuite own = prefix.length() == 0 ? getTestSuite() : null;
        if (own != null) return own;
        for (String name : testClassNames()) {
            if (!name.startsWith(prefix)) continue;
            Class<?> type = load(name);
            int modifiers = type.getModifiers();
            if (Modifier.isPublic(modifiers) && !Modifier.isAbstract(modifiers)) found.addTest(new TestSuite(type));
        }
        return found;
    }

    private Test testsNamed(String[] parts) throws Exception {
        Class<?> type = load(parts[0]);
        if (parts.length > 1) return TestSuite.createTest(type, parts[1]);
        for (Method method : type.getMethods())
            if (method.getName().equals("suite") && Modifier.isStatic(method.getModifiers()))
                return (Test) method.invoke(null);
        return new TestSuite(type);
    }

    private Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, getTargetContext().getClassLoader());
    }

    /** The test package's subclasses of TestCase, which only the system can list. */
    private String[] testClassNames() throws Exception {
        return (String[]) Instrumentation.class.getMethod("listTestCases").invoke(this);
    }

    /** Flattens the suites, leaves out what the arguments do not ask for, and equips the rest. */
    private void choose(Test test, TestSuite chosen) {
        if (test instanceof TestSuite) {
            for (Test member : Collections.list(((TestSuite) test).tests())) choose(member, chosen);
            return;
        }
        if (test instanceof TestCase && !isWanted((TestCase) test)) return;
        if (test instanceof AndroidTestCase) ((AndroidTestCase) test).setContext(getTargetContext());
        if (test instanceof InstrumentationTestCase) ((InstrumentationTestCase) test).injectInstrumentation(this);
        chosen.addTest(test);
    }

    private boolean isWanted(TestCase test) {
        String size = arguments.getString("size");
        if (isMarked(test, Suppress.class)) return false;
        if ("small".equals(size)) return isMarked(test, SmallTest.class);
        if ("medium".equals(size)) return isMarked(test, MediumTest.class);
        return !"large".equals(size) || isMarked(test, LargeTest.class);
    }

    private static boolean isMarked(TestCase test, Class<? extends Annotation> mark) {
        if (test.getClass().isAnnotationPresent(mark)) return true;
        for (Method method : test.getClass().getMethods())
            if (method.getName().equals(test.getName()) && method.isAnnotationPresent(mark)) return true;
        return false;
    }
}
