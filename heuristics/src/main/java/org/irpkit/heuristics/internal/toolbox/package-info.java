/**
 * The way in for the module {@code matheuristic}. Besides these classes it may use only a method's
 * {@code Run} and {@code Settings}, so a search's state can change without its knowledge.
 */
@NullMarked
package org.irpkit.heuristics.internal.toolbox;

import org.jspecify.annotations.NullMarked;
