/**
 * The multi-depot, multi-commodity problem of Bouvier et al.: networks, plans and their checker.
 */
@NullMarked
package org.irpkit.model.network;

import org.jspecify.annotations.NullMarked;
