"""The problems of bench/numbers.ts and bench/adding-up.ts, for CP-SAT: python cp_sat.py PROBLEM ARGUMENT"""
import csv
import json
import os
import re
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


def linear(path):
    """A flat file of counts, `or`, `->` and one objective, over x0, x1 and so on."""
    with open(path) as file:
        lines = file.read().splitlines()
    x = {name: model.NewBoolVar(name) for name in dict.fromkeys(re.findall(r"x\d+", " ".join(lines)))}
    for line in lines:
        items = re.findall(r"(?:(\d+) \* )?(x\d+)", line)
        total = cp_model.LinearExpr.WeightedSum([x[name] for _, name in items], [int(w or 1) for w, _ in items])
        word, bound = re.match(r"(\w*)(?:\((\d+),)?", line).groups()
        if word == "minimize":
            model.Minimize(total)
        elif word == "maximize":
            model.Maximize(total)
        elif bound:
            model.AddLinearConstraint(total, 0 if word == "atmost" else int(bound), int(bound))
        elif "->" in line:
            model.AddImplication(*(x[name] for _, name in items))
        else:
            model.AddBoolOr([x[name] for _, name in items])


def tour(path):
    with open(path) as file:
        rows = list(csv.reader(file))
    arcs = [(a, b, model.NewBoolVar("")) for a in range(len(rows)) for b in range(len(rows)) if a != b]
    model.AddCircuit(arcs)
    model.Minimize(sum(int(rows[a][b]) * arc for a, b, arc in arcs))


def rota(folder):
    def table(name):
        with open(os.path.join(folder, name), encoding="utf-8-sig") as file:
            return list(csv.DictReader(file))

    staff, days, shifts = table("staff.csv"), range(1, 29), ["off", "early", "late", "night"]
    on = {(p["name"], d, s): model.NewBoolVar("") for p in staff for d in days for s in shifts}
    for p in staff:
        name, most = p["name"], int(p["max_shifts"])
        model.AddLinearConstraint(sum(1 - on[name, d, "off"] for d in days), most - 6, most)
        for d in days:
            model.AddExactlyOne(on[name, d, s] for s in shifts)
            if p["nights_ok"] == "no":
                model.Add(on[name, d, "night"] == 0)
            for a, b in [("night", "early"), ("night", "late"), ("late", "early")] if d < 28 else []:
                model.AddBoolOr([on[name, d, a].Not(), on[name, d + 1, b].Not()])
            if d <= 23:
                model.AddBoolOr([on[name, k, "off"] for k in range(d, d + 6)])
    for need in table("needs.csv"):
        d = int(need["day"])
        model.AddBoolOr([on[p["name"], d, "early"] for p in staff if p["senior"] == "yes"])
        for s in shifts[1:]:
            model.Add(sum(on[p["name"], d, s] for p in staff) == int(need[s]))
    for away in table("away.csv"):
        model.Add(on[away["name"], int(away["day"]), "off"] == 1)
    model.Maximize(sum(int(w["weight"]) * on[w["name"], int(w["day"]), w["shift"]] for w in table("wishes.csv")))


problems = [magic, queens, ruler, workshop, linear, tour, rota]
{problem.__name__: problem for problem in problems}[sys.argv[1]](sys.argv[2])
solver = cp_model.CpSolver()
solver.parameters.max_time_in_seconds = 20
# On two cores it would leave out the searches that lean on the LP, and not finish a set cover in minutes.
if sys.argv[1] in ("linear", "tour", "rota"):
    solver.parameters.num_search_workers = 8
sys.exit(solver.Solve(model) != cp_model.OPTIMAL)
