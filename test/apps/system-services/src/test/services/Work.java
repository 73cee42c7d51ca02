package test.services;

import android.app.job.*;
import android.content.*;
import android.os.PersistableBundle;
import android.util.Log;

public class Work extends JobService {
  private static final int AT_ONCE = 1, CHARGING = 2, RETRY = 3, DEADLINE = 4, QUEUE = 5, NETWORK = 6, STORED = 7;
  private static boolean failed;

  static void scheduleAll(Context context) {
    JobScheduler jobs = context.getSystemService(JobScheduler.class);
    jobs.schedule(job(context, AT_ONCE, "at once").setMinimumLatency(0).build());
    jobs.schedule(job(context, CHARGING, "charging").setRequiresCharging(true).build());
    jobs.schedule(job(context, RETRY, "retry").setMinimumLatency(20000).setBackoffCriteria(15000, JobInfo.BACKOFF_POLICY_LINEAR).build());
    jobs.schedule(job(context, DEADLINE, "deadline").setRequiresDeviceIdle(true).setOverrideDeadline(30000).build());
    jobs.schedule(job(context, NETWORK, "network").setRequiredNetworkType(JobInfo.NETWORK_TYPE_ANY).build());
    jobs.schedule(job(context, STORED, "stored").setRequiresDeviceIdle(true).setPersisted(true).build());
    JobInfo queue = job(context, QUEUE, "queue").setOverrideDeadline(0).build();
    jobs.enqueue(queue, new JobWorkItem(new Intent("first")));
    jobs.enqueue(queue, new JobWorkItem(new Intent("second")));
  }

  private static JobInfo.Builder job(Context context, int id, String name) {
    PersistableBundle extras = new PersistableBundle();
    extras.putString("name", name);
    return new JobInfo.Builder(id, new ComponentName(context, Work.class)).setExtras(extras);
  }

  @Override
  public boolean onStartJob(JobParameters job) {
    Log.i("job", job.getExtras().getString("name") + (job.isOverrideDeadlineExpired() ? " overdue" : ""));
    if (job.getJobId() == QUEUE) {
      for (JobWorkItem item; (item = job.dequeueWork()) != null; job.completeWork(item)) Log.i("job", item.getIntent().getAction());
      return true;
    }
    if (job.getJobId() == RETRY && !failed) {
      failed = true;
      jobFinished(job, true);
      return true;
    }
    return job.getJobId() == CHARGING;
  }

  @Override
  public boolean onStopJob(JobParameters job) {
    Log.i("job", "stop " + job.getExtras().getString("name"));
    return false;
  }
}
