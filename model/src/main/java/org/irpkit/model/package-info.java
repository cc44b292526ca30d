/**
 * The single-depot problem: instances, plans, the checker, and what a solver takes and returns.
 * Site 0 is the supplier and customers are 1 to n. Days and routes count from 0 in Java, and from 1
 * in files and messages.
 */
@NullMarked
package org.irpkit.model;

import org.jspecify.annotations.NullMarked;
