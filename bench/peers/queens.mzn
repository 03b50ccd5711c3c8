include "alldifferent.mzn";
int: n;
array[1..n] of var 1..n: queen;
constraint forall(slope in -1..1)(alldifferent(r in 1..n)(queen[r] + slope * r));
