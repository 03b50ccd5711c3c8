"""The problems of bench/numbers.ts, for CP-SAT with its default settings: python cp_sat.py PROBLEM ARGUMENT"""
import json
import sys
from itertools import combinations

from ortools.sat.python import cp_model

model = cp_model.CpModel()


def numbers(count, least, most):
    return [model.NewIntVar(least, most, "") for _ in range(count)]


def magic(argument):
    n = int(argument)
    cells = numbers(n * n, 1, n * n)
    model.AddAllDifferent(cells)
    rows = [cells[n * i : n * i + n] for i in range(n)]
    columns = [cells[i::n] for i in range(n)]
    for line in [*rows, *columns, cells[:: n + 1], cells[n - 1 : -1 : n - 1]]:
        model.Add(sum(line) == n * (n * n + 1) // 2)


def queens(argument):
    queen = numbers(int(argument), 1, int(argument))
    for slope in (0, 1, -1):
        model.AddAllDifferent([column + slope * row for row, column in enumerate(queen)])


def ruler(argument):
    n = int(argument)
    mark = numbers(n, 0, n * n)
    pairs = list(combinations(mark, 2))
    distances = numbers(len(pairs), 1, n * n)
    for (left, right), distance in zip(pairs, distances):
        model.Add(distance == right - left)
    model.AddAllDifferent(distances)
    model.Add(mark[0] == 0)
    model.Add(mark[1] - mark[0] < mark[-1] - mark[-2])
    model.Minimize(mark[-1])


def workshop(path):
    with open(path) as file:
        data = json.load(file)
    horizon = sum(map(sum, data["hours"]))
    (makespan,) = numbers(1, 0, horizon)
    tasks = {}
    for machines, hours in zip(data["machine"], data["hours"]):
        starts = numbers(len(hours), 0, horizon)
        for machine, length, start, later in zip(machines, hours, starts, [*starts[1:], makespan]):
            model.Add(start + length <= later)
            tasks.setdefault(machine, []).append(model.NewFixedSizeIntervalVar(start, length, ""))
    for intervals in tasks.values():
        model.AddNoOverlap(intervals)
    model.Minimize(makespan)


{"magic": magic, "queens": queens, "ruler": ruler, "workshop": workshop}[sys.argv[1]](sys.argv[2])
sys.exit(cp_model.CpSolver().Solve(model) != cp_model.OPTIMAL)
