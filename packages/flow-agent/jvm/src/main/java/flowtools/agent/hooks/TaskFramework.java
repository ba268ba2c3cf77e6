package flowtools.agent.hooks;

import flowtools.agent.record.Links;

/**
 * A way in which work passes to another thread or a later time. No task is wrapped: its cause is
 * noted beside it where it is handed over, and read where it runs.
 */
abstract class TaskFramework extends Framework {
  static final String CONCURRENT = "java.util.concurrent.";

  // For descriptors.
  static final String OBJECT = "Ljava/lang/Object;";
  static final String RUNNABLE = "Ljava/lang/Runnable;";

  final Links links;

  TaskFramework(String name, Links links) {
    super(name, "tasks", null);
    this.links = links;
  }
}
