package flowtools.agent.control;

/** Why there is no recording, for the person who asked for one. */
final class Refusal extends Exception {
  static final int FAILURE = 1;
  static final int USAGE = 2;

  private static final long serialVersionUID = 1;

  final int status;

  Refusal(String message) {
    this(message, FAILURE);
  }

  Refusal(String message, int status) {
    super(message);
    this.status = status;
  }
}
