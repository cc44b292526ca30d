"""Solves an instance, bounds it, adds a row and solves again, all through JPype.

    CLASSPATH="$(./irp classpath)" python3 examples/python/own_row.py test-data/small.dat
"""

import os
import sys

import jpype
import jpype.imports

# Debian keeps JPype's own jar apart from its Python code, where JPype does not look for it.
DEBIAN_JAR = "/usr/share/java/org.jpype.jar"
if jpype.__file__.startswith("/usr/lib/") and os.path.exists(DEBIAN_JAR):
    jpype.addClassPath(DEBIAN_JAR)
jpype.startJVM("--enable-native-access=ALL-UNNAMED", convertStrings=True)

from java.nio.file import Paths
from org.irpkit.instances import InstanceFiles
from org.irpkit.lp import MipSolvers
from org.irpkit.matheuristic import Irp
from org.irpkit.matheuristic.bound import CuttingPlanes
from org.irpkit.model import Budget, Checker
from org.irpkit.model.formulation import VehicleFlowFormulation

instance = InstanceFiles.read(Paths.get(sys.argv[1]))
highs = MipSolvers.highs()

result = Irp.solve(instance, Budget.iterations(5_000))
print(f"plan: {result.objective():.2f}")

bound = CuttingPlanes(highs).bound(instance, Budget.seconds(60))
print(f"lower bound: {bound.value():.2f}")

# Our own rule: customer 1 is visited on every day.
model = VehicleFlowFormulation(instance)
model.mip().addRow(model.visits(1).atLeast(instance.days()))
solved = highs.solve(model.mip(), Budget.seconds(60))
plan = model.planFrom(solved.solution()).orElseThrow()
print(f"with the row: {Checker.check(instance, plan).costs().objective().doubleValue():.2f}")

for day in range(instance.days()):
    routes = [[stop.customer() for stop in route.stops()] for route in plan.routes(day)]
    print(f"day {day + 1}: {routes}")
