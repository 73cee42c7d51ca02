package test.system;

import android.os.AsyncTask;
import android.os.CountDownTimer;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Message;
import android.os.SystemClock;
import android.util.Log;

public class Background extends Logged {
  private static void say(String text) {
    Log.i("Work", text);
  }

  private static String thread() {
    return Thread.currentThread().getName();
  }

  @Override
  protected String[] actions() {
    return new String[] {"messages", "thread", "tasks", "cancel", "countdown"};
  }

  @Override
  protected void perform(String action) {
    if (action.equals("messages")) messages();
    if (action.equals("thread")) handlerThread();
    if (action.equals("countdown")) countDown();
    if (action.equals("tasks")) {
      new Nap().execute(200);
      new Nap().execute(50);
    }
    if (action.equals("cancel")) {
      Nap nap = new Nap();
      nap.execute(5000);
      SystemClock.sleep(20);
      nap.cancel(true);
    }
  }

  private void messages() {
    Handler handler =
        new Handler() {
          @Override
          public void handleMessage(Message message) {
            say("message " + message.what);
          }
        };
    handler.sendEmptyMessageDelayed(4, 100);
    handler.sendEmptyMessage(2);
    handler.sendEmptyMessage(9);
    handler.sendEmptyMessage(3);
    handler.sendMessageAtFrontOfQueue(handler.obtainMessage(1));
    handler.removeMessages(9);
    say("pending " + handler.hasMessages(4) + " " + handler.hasMessages(9));
  }

  private void handlerThread() {
    HandlerThread worker = new HandlerThread("worker");
    worker.start();
    Handler handler = new Handler(worker.getLooper());
    Runnable report =
        new Runnable() {
          @Override
          public void run() {
            say("on " + thread());
          }
        };
    handler.post(report);
    handler.postDelayed(report, 100);
    worker.quitSafely();
    try {
      worker.join();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
    say("accepted " + handler.post(report));
  }

  private void countDown() {
    new CountDownTimer(250, 100) {
      @Override
      public void onTick(long left) {
        say("tick " + Math.round(left / 50.0) * 50);
      }

      @Override
      public void onFinish() {
        say("finished");
      }
    }.start();
  }

  private static class Nap extends AsyncTask<Integer, Integer, String> {
    @Override
    protected String doInBackground(Integer... millis) {
      publishProgress(millis[0]);
      try {
        Thread.sleep(millis[0]);
      } catch (InterruptedException interrupted) {
        return "interrupted";
      }
      return millis[0] + " in the background " + !thread().equals("main");
    }

    @Override
    protected void onProgressUpdate(Integer... values) {
      say("progress " + values[0]);
    }

    @Override
    protected void onPostExecute(String result) {
      say(result + ", done on " + thread());
    }

    @Override
    protected void onCancelled(String result) {
      say("cancelled " + result);
    }
  }
}
