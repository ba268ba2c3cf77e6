package flowtools.agent.record;

/** Takes the calls that are not recorded: the agent's own, and all after a stop. */
final class MutedProbe extends FlowProbe {
  MutedProbe() {
    super(-1);
  }

  @Override
  protected void enterSlowly(int id, String type) {}

  @Override
  public void delegate(int outer, String type, String delegateType) {}

  @Override
  public void delegated(int outer) {}

  @Override
  public void caught(Throwable exception) {}
}
