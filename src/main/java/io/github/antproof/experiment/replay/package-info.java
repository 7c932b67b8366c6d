/** Makes one run again as a stream of frames, from which the text replay, the page and the stills are all taken. */
@NullMarked
package io.github.antproof.experiment.replay;

import org.jspecify.annotations.NullMarked;
