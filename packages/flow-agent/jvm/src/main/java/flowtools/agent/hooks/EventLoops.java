package flowtools.agent.hooks;

import flowtools.agent.record.Links;
import flowtools.agent.record.ThreadTasks;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;

/**
 * The places where a thread or a task takes on work that others send: connections, or tasks from a
 * queue. Its own cause ends there, or the call that started a server would get all that it serves.
 */
final class EventLoops extends TaskFramework implements Handler, Exit {
  private static final String[] QUEUES = {
    "ArrayBlockingQueue",
    "LinkedBlockingDeque",
    "LinkedBlockingQueue",
    "LinkedTransferQueue",
    "PriorityBlockingQueue",
    "SynchronousQueue"
  };

  EventLoops(Links links) {
    super("event loops", links);
    String selector = "sun.nio.ch.SelectorImpl";
    hookIfPresent(selector, "lockAndDoSelect", "(Ljava/util/function/Consumer;J)I", this);
    // Java 8.
    hookIfPresent(selector, "lockAndDoSelect", "(J)I", this);
    hook("java.net.ServerSocket", "implAccept", "(Ljava/net/Socket;)V", this);
    String channel = "()Ljava/nio/channels/SocketChannel;";
    hook("sun.nio.ch.ServerSocketChannelImpl", "accept", channel, this);
    // The call that completes one request queues this, which may go on to the connection's next.
    hook("org.apache.tomcat.util.net.SocketProcessorBase", "run", "()V", this);
    Handler takes =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return EventLoops.this;
          }
        };
    for (String queue : QUEUES) {
      hook(CONCURRENT + queue, "take", "()" + OBJECT, takes);
      hook(CONCURRENT + queue, "poll", "(JLjava/util/concurrent/TimeUnit;)" + OBJECT, takes);
      hook(CONCURRENT + queue, "poll", "()" + OBJECT, takes);
    }
    hook(CONCURRENT + "ConcurrentLinkedQueue", "poll", "()" + OBJECT, takes);
  }

  @Override
  public Exit entered(Object[] values) {
    endCause();
    return null;
  }

  /** Something is taken from a queue. */
  @Override
  public void exited(Object taken, Throwable thrown) {
    if (taken instanceof Runnable ? !isResult(taken) : taken instanceof Callable) {
      endCause();
    }
  }

  /** A future that is done is a result, as in a CompletionService. A subclass is not asked. */
  private static boolean isResult(Object taken) {
    boolean isJdks = taken.getClass().getClassLoader() == null;
    return isJdks && taken instanceof Future && ((Future<?>) taken).isDone();
  }

  private void endCause() {
    ThreadTasks tasks = links.currentTasks();
    if (tasks != null) {
      tasks.endCause();
    }
  }
}
