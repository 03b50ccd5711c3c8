staff(ana;ben;cleo;dev). away(ana,1;ben,3;cleo,4;cleo,5). needed(early,2;late,1).
K { works(P,D,S) : staff(P) } K :- D=1..5, needed(S,K).
:- works(P,D,early), works(P,D,late).
:- away(P,D), works(P,D,_).
:- works(P,D,late), works(P,D+1,early).
:- staff(P), 5 { works(P,D,S) }.
