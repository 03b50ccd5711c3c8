array[int, int] of int: machine;
array[int, int] of int: hours;
set of int: Jobs = index_set_1of2(hours);
set of int: Steps = index_set_2of2(hours);
array[Jobs, Steps] of var 0..sum(hours): start;
function var int: end(int: j, int: s) = start[j, s] + hours[j, s];
constraint forall(j in Jobs, s in Steps where s > 1)(end(j, s - 1) <= start[j, s]);
constraint forall(j, k in Jobs, s, t in Steps where j < k /\ machine[j, s] = machine[k, t])(
  end(j, s) <= start[k, t] \/ end(k, t) <= start[j, s]
);
solve minimize max(j in Jobs)(end(j, max(Steps)));
