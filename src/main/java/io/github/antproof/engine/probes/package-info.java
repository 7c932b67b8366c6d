/** The measurements, one probe for each. */
@NullMarked
package io.github.antproof.engine.probes;

import org.jspecify.annotations.NullMarked;
