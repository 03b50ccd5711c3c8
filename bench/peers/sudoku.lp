#const k=3.
n(1..k*k).
1 { cell(R,C,D) : n(D) } 1 :- n(R), n(C).
:- not 1 { cell(R,C,D) : n(C) } 1, n(R), n(D).
:- not 1 { cell(R,C,D) : n(R) } 1, n(C), n(D).
:- not 1 { cell(k*I+R,k*J+C,D) : R=1..k, C=1..k } 1, I=0..k-1, J=0..k-1, n(D).
#show cell/3.
