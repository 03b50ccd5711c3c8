#const n=8.
1 { queen(R,1..n) } 1 :- R=1..n.
on(R,C,R-C,R+C) :- R=1..n, C=1..n.
:- 2 { queen(R,C) }, C=1..n.
:- 2 { queen(R,C) : on(R,C,D,_) }, D=1-n..n-1.
:- 2 { queen(R,C) : on(R,C,_,S) }, S=2..2*n.
#show queen/2.
