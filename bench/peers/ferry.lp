cargo(wolf;goat;cabbage). all(farmer). all(X) :- cargo(X). eats(wolf,goat;goat,cabbage).
{ across(X,1..7) } :- all(X).
moves(X,T) :- all(X), T=1..7, 1 { across(X,T-1); across(X,T) } 1.
apart(X,T) :- all(X), T=0..7, 1 { across(X,T); across(farmer,T) } 1, X != farmer.
:- all(X), not across(X,7).
:- T=1..7, not moves(farmer,T).
:- T=1..7, 2 { moves(X,T) : cargo(X) }.
:- moves(X,T), apart(X,T).
:- eats(X,Y), apart(X,T), apart(Y,T).
