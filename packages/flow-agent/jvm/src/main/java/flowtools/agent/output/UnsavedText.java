package flowtools.agent.output;

/** Lines that any thread adds, and that are kept until the writer thread has saved them. */
final class UnsavedText {
  private final StringBuilder text = new StringBuilder();

  synchronized void add(String lines) {
    text.append(lines);
  }

  synchronized String peek() {
    return text.length() == 0 ? "" : text.toString();
  }

  synchronized void markSaved(String lines) {
    text.delete(0, lines.length());
  }
}
