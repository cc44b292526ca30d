/** The methods for networks that solve MILPs, and all network methods by name. */
@NullMarked
package org.irpkit.matheuristic.network;

import org.jspecify.annotations.NullMarked;
