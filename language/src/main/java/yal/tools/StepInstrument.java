package yal.tools;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.EventBinding;
import com.oracle.truffle.api.instrumentation.ExecutionEventListener;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;

/** Lets a listener hear of every form. Until one is attached, no node has a probe. */
@TruffleInstrument.Registration(
    id = StepInstrument.ID,
    name = "Stepper",
    services = StepInstrument.Service.class,
    internal = true)
public final class StepInstrument extends TruffleInstrument {
  static final String ID = "yal-step";

  /** The instrument's service. */
  public interface Service {
    EventBinding<?> attach(ExecutionEventListener listener);
  }

  @Override
  protected void onCreate(Env env) {
    SourceSectionFilter forms =
        SourceSectionFilter.newBuilder().tagIs(StandardTags.CallTag.class).build();
    Service service =
        listener -> env.getInstrumenter().attachExecutionEventListener(forms, listener);
    env.registerService(service);
  }
}
