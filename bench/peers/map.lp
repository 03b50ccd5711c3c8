state(wa;nt;sa;qld;nsw;vic;tas).
border(wa,nt;wa,sa;nt,sa;nt,qld;sa,qld;sa,nsw;sa,vic;qld,nsw;nsw,vic).
1 { paint(S,(red;green;blue)) } 1 :- state(S).
:- border(S,T), paint(S,C), paint(T,C).
:- not paint(wa,red).
