package io.github.antproof.experiment.replay;

/** Is shown a run in the order of its iterations. */
public interface FrameViewer {
    void show(Frame frame);

    /** The skip engine passed over this many iterations on settled trails, without an improvement. */
    default void jump(long iterations) {}
}
