package org.plumbline.mesh.resources;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** The threads of one call, of which the caller's is the first. */
public final class Workers implements AutoCloseable {
  /** More threads than this are not started. */
  public static final int MOST = 256;

  /** The caller's thread alone. */
  public static final Workers ALONE = new Workers(1);

  /** A shorter loop is done before another thread has woken. */
  private static final int SHORTEST_SLICE = 1 << 14;

  /** A thread that wakes late, or runs slowly, then takes fewer. */
  private static final int SLICES_PER_THREAD = 8;

  /** Longer than the steps that only one thread takes, for a million points. */
  private static final long WAKEFUL_NANOS = 20_000_000;

  private static final int POLL_MILLISECONDS = 2;

  /** One of the pieces into which a loop is cut. */
  public interface Slice {
    void run(int index, int from, int to);
  }

  public final int count;

  /** Null if there is one thread. */
  private final ExecutorService pool;

  private final boolean hasProcessors;
  private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  public Workers(int wanted) {
    if (wanted < 1) {
      throw new IllegalArgumentException("the number of threads is " + wanted + ", less than 1");
    }
    count = Math.min(wanted, MOST);
    hasProcessors = count > 1 && count <= Runtime.getRuntime().availableProcessors();
    pool =
        count == 1
            ? null
            : new ThreadPoolExecutor(
                count - 1, count - 1, 0, TimeUnit.SECONDS, new WakefulQueue(), this::newThread);
  }

  private Thread newThread(Runnable task) {
    Thread thread = new Thread(task, "plumbline-mesh");
    threads.add(thread);
    return thread;
  }

  /** Into how many slices {@link #slice} cuts a loop. */
  public int slices(int length) {
    return count == 1
        ? 1
        : Math.max(1, Math.min(SLICES_PER_THREAD * count, length / SHORTEST_SLICE));
  }

  /** Where a piece starts, if a range is cut into so many equal ones. */
  public static int cut(int from, int to, int piece, int pieces) {
    return from + (int) (((long) to - from) * piece / pieces);
  }

  /** Runs a loop in consecutive slices. */
  public void slice(int from, int to, Slice body) {
    int slices = slices(to - from);
    share(slices, i -> body.run(i, cut(from, to, i, slices), cut(from, to, i + 1, slices)));
  }

  /** Runs short tasks, each on the thread that is free first. */
  public void share(int tasks, IntConsumer task) {
    if (pool == null || tasks == 1) {
      for (int i = 0; i < tasks; i++) {
        task.accept(i);
      }
      return;
    }
    AtomicInteger taken = new AtomicInteger();
    IntConsumer takeEach =
        thread -> {
          for (int i = taken.getAndIncrement(); i < tasks; i = taken.getAndIncrement()) {
            task.accept(i);
          }
        };
    run(Math.min(count, tasks), takeEach, () -> {});
  }

  /**
   * Runs the first task on the caller's thread, and the others beside it. While the caller waits
   * for those, it does something every few milliseconds. Whatever is thrown first is thrown here,
   * once no task runs any more.
   */
  public void run(int tasks, IntConsumer task, Runnable meanwhile) {
    CountDownLatch running = new CountDownLatch(tasks - 1);
    for (int i = 1; i < tasks; i++) {
      int index = i;
      Runnable counted =
          () -> {
            attempt(() -> task.accept(index));
            running.countDown();
          };
      if (!attempt(() -> pool.execute(counted))) {
        running.countDown();
      }
    }
    attempt(() -> task.accept(0));
    await(running, meanwhile);
    if (failure.get() instanceof Error error) {
      throw error;
    } else if (failure.get() != null) {
      throw (RuntimeException) failure.get();
    }
  }

  /** Whether something has failed, so that long tasks should give up. */
  public boolean isCancelled() {
    return failure.get() != null;
  }

  private boolean attempt(Runnable work) {
    if (isCancelled()) {
      return false;
    }
    try {
      work.run();
      return true;
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      return false;
    }
  }

  private void await(CountDownLatch running, Runnable meanwhile) {
    stayAwakeUntil(() -> running.getCount() == 0);
    while (running.getCount() > 0) {
      attempt(meanwhile);
      ignoringInterrupts(() -> running.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
    }
  }

  /** Returns once the threads have ended. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        ignoringInterrupts(thread::join);
      }
    }
  }

  /** An interrupt stops nothing, as with one thread, and stays set for the caller to see. */
  private static void ignoringInterrupts(Wait wait) {
    boolean wasInterrupted = Thread.interrupted();
    try {
      wait.run();
    } catch (InterruptedException e) {
      wasInterrupted = true;
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Waits for a while without sleeping. A scheduler may wake a thread on its waker's processor, and
   * leave it there for longer than a step of the sort takes.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding is what lets other work go first.
  private void stayAwakeUntil(BooleanSupplier isOver) {
    long start = System.nanoTime();
    while (hasProcessors && !isOver.getAsBoolean() && System.nanoTime() - start < WAKEFUL_NANOS) {
      Thread.yield();
    }
  }

  @SuppressWarnings("serial")
  private final class WakefulQueue extends LinkedBlockingQueue<Runnable> {
    @Override
    public Runnable take() throws InterruptedException {
      stayAwakeUntil(() -> !isEmpty() || pool.isShutdown());
      return super.take();
    }
  }

  private interface Wait {
    void run() throws InterruptedException;
  }
}
