kind(1,(red;green;ivory;yellow;blue)). kind(2,(english;spanish;ukrainian;norwegian;japanese)).
kind(3,(coffee;tea;milk;juice;water)). kind(4,(golf;tennis;chess;rugby;judo)).
kind(5,(dog;snails;fox;horse;zebra)).
1 { at(T,1..5) } 1 :- kind(_,T).
:- K=1..5, H=1..5, not 1 { at(T,H) : kind(K,T) } 1.
together(english,red;spanish,dog;coffee,green;ukrainian,tea;golf,snails;tennis,yellow;rugby,juice;japanese,judo).
beside(chess,fox;tennis,horse;norwegian,blue).
:- together(A,B), at(A,H), not at(B,H).
:- beside(A,B), at(A,H), not at(B,H-1), not at(B,H+1).
:- at(green,H), not at(ivory,H-1).
:- not at(milk,3).
:- not at(norwegian,1).
