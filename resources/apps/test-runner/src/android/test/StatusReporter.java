package android.test;

import android.app.Instrumentation;
import android.os.Bundle;
import java.io.PrintWriter;
import java.io.StringWriter;
import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestListener;

/** Sends each test's start and end in the statuses that Android's test tools read. */
class StatusReporter implements TestListener {
    private final Instrumentation instrumentation;
    private final int total;
    private int current;
    private int code;
    private Throwable thrown;

    StatusReporter(Instrumentation instrumentation, int total) {
        this.instrumentation = instrumentation;
        this.total = total;
    }

    public void startTest(Test test) {
        current++;
        code = InstrumentationTestRunner.REPORT_VALUE_RESULT_OK;
        thrown = null;
        send(InstrumentationTestRunner.REPORT_VALUE_RESULT_START, test);
    }

    public void addFailure(Test test, AssertionFailedError failure) {
        code = InstrumentationTestRunner.REPORT_VALUE_RESULT_FAILURE;
        thrown = failure;
    }

    public void addError(Test test, Throwable error) {
        code = InstrumentationTestRunner.REPORT_VALUE_RESULT_ERROR;
        thrown = error;
    }

    public void endTest(Test test) {
        send(code, test);
    }

    private void send(int status, Test test) {
        Bundle values = new Bundle();
        values.putString("id", "InstrumentationTestRunner");
        values.putString("class", test.getClass().getName());
        values.putString("test", test instanceof TestCase ? ((TestCase) test).getName() : test.toString());
        values.putInt("current", current);
        values.putInt("numtests", total);
        if (thrown != null) {
            StringWriter stack = new StringWriter();
            thrown.printStackTrace(new PrintWriter(stack, true));
            values.putString("stack", stack.toString());
        }
        instrumentation.sendStatus(status, values);
    }
}
