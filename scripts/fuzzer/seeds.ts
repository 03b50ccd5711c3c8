/** Texts to damage, nearly all of them sound. In one with several files, a line `=== name` starts the next. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function textsIn(folder: string, pattern: RegExp, encoding: BufferEncoding = 'utf8'): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => readFileSync(join(folder, path), encoding));
}

/** Damage to a comment would show nothing. */
const withoutComments = (text: string): string => text.replace(/^\/\/.*\n/gm, '');

const inManual = textsIn('docs', /\.md$/).flatMap((page) => page.match(/(?<=^```bool\n)[^`]+/gm) ?? []);

export const terms = [...textsIn('examples', /^[\w-]+\.bool$/), ...inManual]
  .map(withoutComments)
  .filter((text) => /^(let|var)\b/m.test(text) && text.length < 600);

export const sheets = [
  'p, p → q ⊨ q\n¬[p ∧ [q ∨ r₁]] |- ¬p ∨ ¬r_{1}\n',
  '{{p, ¬q}, {q, r_1}, {}, {!p}}\n',
  '[[p ↔ q] ∧ {p, ¬s₁₂}] → (q ⊕ ⊤)\n⊢ p ∨ ¬p\n',
  'p \\land \\neg q, q \\to r \\vdash r \\lor \\bot\n',
  'var n in 0..3, x[1..2]\nf := [x[1] | x[2]]\n{x[1], !x[2]} |-n < 0\nf, atmost(1, [x[1]], q) |= n >= 0\n',
  ...textsIn('test/cases', /\.bool$/),
];

export const clauses = textsIn('test/cases', /\.(w?cnf|dnf|txt)$/).filter(({ length }) => length < 1000);

/** A character stands for a byte. */
export const packed = textsIn('test/cases', /\.(gz|xz|bz2)$|^powershell.*cnf$/, 'latin1');

const STAFF = `let Staff = read("t.csv", "name", "wage", "day")
let wage = {p: w for (p, w, _) in Staff}
var day[wage] in {mon, tue}
forall (p, _, d) in Staff where d != empty: day[p] != d
minimize(wage[p] * (day[p] = mon) for p in wage)
=== t.csv
`;
const GRID = `let G = read("t.csv")
var x in 1..size(G)
sum(c for c in G[1] where c != empty) >= x
=== t.csv
`;

export const csv = [
  `${STAFF}Name,Wage,Day\nAmara Obi,18.50,mon\n"Léa ""L"", Jr",15,tue\nJonas,1.2E+01,\nTotal,45.5,\n`,
  `${STAFF}sep=;\r\nRota;;\r\n\r\nname;wage;day\r\nanna berg;1.200,50;mon\r\n"Anna\nBerg";12,5;tue\r\n`,
  `${STAFF}day\tname\twage\nmon\t2026-03-02\t1'200\ntue\t2 Mar 2026\t−3\n`,
  `${GRID}Distances\n0,3,4\n3,,5\n4,5,0\n`,
  'var c[1..3] in 1..3\nforall (a, b) in read("t.col"): c[a] != c[b]\n=== t.col\nc a\np edge 3 2\ne 1 2\ne 2 3\n',
];

export const json = [
  `${STAFF.replaceAll('.csv', '.json')}[{"name": "Léa", "wage": 18.5, "day": "mon"},
  {"day": null, "name": "A\\u0042\\n", "wage": 1.2e1, "keys": [true, {}]}]`,
  `let D = read("t.json")
let Sizes = D["sizes"]
var x[Sizes] in 0..D["most"]
sum(Sizes[k] * x[k] for k in Sizes) = D["rows", 2, 1]
=== t.json
{"most": 3, "sizes": {"a": 2, "b c": 0.5}, "rows": [[1, -2], [4, "x"]], "on": false}`,
];

const POWER = readFileSync('examples/phone/power.uvl', 'utf8');

export const uvl = [
  ...textsIn('examples', /^[\w-]+\.uvl$/),
  `imports
  parts.power as p
  parts.power as q
features
  Phone {abstract, price 90}
    [1..2]
      p.Power
      q.Power
      "Dual SIM" {price 12.5, constraint p.Large}
constraints
  p.Small => !q.Cable | "Dual SIM"
  sum(price) / 2 + avg(price) * p.Large.price <= 2600
=== parts/power.uvl
${POWER}`,
].map(withoutComments);

export const imports = [
  `import "a.bool"
import "sub/b.bool"
prove both(1) -> n > 1
=== a.bool
import "c.bool"
import "main.bool"
both(i) := x[i] and n > i
=== sub/b.bool
import "../c.bool"
forall i in N: x[i] or y
=== c.bool
import "a.bool"
let N = 1..3
var n in N, x[N]
`,
  `import "a.cnf"
import "b.wcnf"
import "c.dnf"
var x[1..2]
possible x[1] and "3" and not "b.wcnf:2"
=== a.cnf
c 1 x[1]
c 2 x[2]
p cnf 3 2
1 -2 0
2 3 0
=== b.wcnf
h 1 2 0
5 -1 0
=== c.dnf
p dnf 2 1
1 -2 0
`,
  `import "top.uvl"
import "power.uvl"
prove "a.Wireless" -> "a.Large"
=== top.uvl
imports
  power as a
features
  Top
    optional
      a.Power
constraints
  sum(price) < 40
=== power.uvl
${POWER}`,
];

/** The problem that `namedModels` and `pins` are for. */
export const PLAN = `var plan in {free, pro}, seats in 1..5000, day[1..2] in 0..3, sso, x[1..2], "a b"
plan = free -> seats <= 3 and not sso
alldifferent(day) and (x[1] or x[2] or "a b")`;

export const pins = [
  'sso\nnot x[1]\n!"a b"\nplan = pro\nseats >= 10\n',
  '/* saved */ day[1] in {0, 2} union 3..3; plan not in {free}\nseats != -4\nday[2] < 2\n',
];

const VALUES =
  '{"plan": "pro", "seats": 12, "day[1]": 0, "day[2]": 3, "sso": true, "x[1]": false, "a b": true}';

export const namedModels = [
  ...pins,
  VALUES,
  `{"status": "sat", "models": [${VALUES}]}`,
  'c 1 sso\nc 2 x[1]\nv 1 -2 0\n',
];

/** The problem that `numberedModels` are for. */
export const CNF = 'c 1 rain\np cnf 9 3\n1 -2 0\n2 3 0\n-1 -4 0\n';

export const numberedModels = [
  'c solver\ns SATISFIABLE\nv 1 2 -3 -4\nv 5 6 7 8 9 0\n',
  'SAT\n-1 -2 3 4 0\n',
  'o 5\ns OPTIMUM FOUND\nv 110000000\n',
  '1, -4, +2',
  '{"rain": true, "2": false}',
  'rain\nnot "4"\n',
];

export const textProofs = [
  '-1 0\nd -1 -2 3 0\n2 0\n0\n',
  'c extended\r\n5 -1 -2 0\r\n-5 1 0\r\n-5 2 0\r\n1 2 0\r\nd 1 2 -3 0\r\n1 0\r\n2 0\r\n0\r\n',
];

/** A character stands for a byte. */
export const binaryProofs = [
  'a\x03\0d\x03\x05\x06\0a\x04\0a\0',
  'a\x80\x01\x03\x05\0a\x81\x01\x02\0a\x02\x04\0d\x02\x04\x07\0a\x02\0a\x04\0a\0',
];
