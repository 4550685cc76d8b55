% The rules of imp that the benchmarks need, as a careful Prolog programmer would write them: indexed on the first
% argument, with no choice point left behind, and with states as AVL trees.
%   swipl -O imp.pl derive|steps sum|nested|straight SIZE
:- initialization(main, main).
:- use_module(library(assoc)).

% eval(Expression, State, Value, Derivation) and exec(Command, State, Final, Derivation)
eval(num(N), S, N, d(num, num(N), S, N, [])).
eval(var(X), S, N, d(var, var(X), S, N, [])) :- get_assoc(X, S, N).
eval(add(A, B), S, N, d(add, add(A, B), S, N, [D, E])) :- eval(A, S, M, D), eval(B, S, K, E), N is M + K.
eval(le(A, B), S, T, d(R, le(A, B), S, T, [D, E])) :-
    eval(A, S, M, D), eval(B, S, K, E),
    ( M =< K -> T = true, R = le_true ; T = false, R = le_false ).

exec(skip, S, S, d(skip, skip, S, S, [])).
exec(assign(X, A), S, S1, d(assign, assign(X, A), S, S1, [D])) :- eval(A, S, N, D), put_assoc(X, S, N, S1).
exec(seq(C, K), S, S2, d(seq, seq(C, K), S, S2, [D, E])) :- exec(C, S, S1, D), exec(K, S1, S2, E).
exec(while(B, C), S, S2, d(R, while(B, C), S, S2, [G|Ds])) :-
    eval(B, S, T, G),
    (   T == true
    ->  R = while_true, Ds = [D, E], exec(C, S, S1, D), exec(while(B, C), S1, S2, E)
    ;   R = while_false, Ds = [], S2 = S
    ).

size([], N, N).
size([d(_, _, _, _, Ds)|Rest], N0, N) :- N1 is N0 + 1, append(Ds, Rest, All), size(All, N1, N).

% reduce(Expression, State, Next) and step(Command, State, Next, NextState)
reduce(var(X), S, num(N)) :- get_assoc(X, S, N).
reduce(add(A, B), S, E) :-
    (   A = num(M)
    ->  ( B = num(K) -> N is M + K, E = num(N) ; reduce(B, S, B1), E = add(A, B1) )
    ;   reduce(A, S, A1), E = add(A1, B)
    ).
reduce(le(A, B), S, E) :-
    (   A = num(M)
    ->  ( B = num(K) -> ( M =< K -> E = true ; E = false ) ; reduce(B, S, B1), E = le(A, B1) )
    ;   reduce(A, S, A1), E = le(A1, B)
    ).

step(assign(X, A), S, C, S1) :- ( A = num(N) -> C = skip, put_assoc(X, S, N, S1) ; reduce(A, S, A1), C = assign(X, A1), S1 = S ).
step(seq(C, K), S, Next, S1) :- ( C == skip -> Next = K, S1 = S ; step(C, S, C1, S1), Next = seq(C1, K) ).
step(if(B, C, K), S, Next, S) :- ( B == true -> Next = C ; B == false -> Next = K ; reduce(B, S, B1), Next = if(B1, C, K) ).
step(while(B, C), S, if(B, seq(C, while(B, C)), skip), S).

steps(C, S, N0, N) :- ( C == skip -> N = N0 ; step(C, S, C1, S1), N1 is N0 + 1, steps(C1, S1, N1, N) ).

count(X, Bound, Body, seq(assign(X, num(1)), while(le(var(X), num(Bound)), seq(Body, assign(X, add(var(X), num(1))))))).

program(sum, N, seq(assign(s, num(0)), Loop)) :- count(i, N, assign(s, add(var(s), var(i))), Loop).
program(nested, N, seq(Start, Outer)) :- program(sum, N, seq(Start, Inner)), count(j, N, Inner, Outer).
program(straight, N, seq(assign(s, num(0)), Rest)) :- increments(N, Rest).

increments(1, assign(s, add(var(s), num(1)))) :- !.
increments(N, seq(assign(s, add(var(s), num(1))), Rest)) :- M is N - 1, increments(M, Rest).

main([Mode, Workload, Digits]) :-
    set_prolog_flag(stack_limit, 16_000_000_000),
    atom_number(Digits, Size), program(Workload, Size, C), empty_assoc(S),
    ( Mode == derive -> exec(C, S, _, D), size([D], 0, N) ; steps(C, S, 0, N) ),
    writeln(N).
