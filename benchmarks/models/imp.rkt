#lang racket/base
;; The big-step rules of imp that the sum loop needs, in PLT Redex. It prints the size of the derivation.
;;   racket imp.rkt SIZE
(require redex/reduction-semantics)

(define-language IMP
  (a ::= integer x (+ a a))
  (b ::= (<= a a))
  (c ::= (:= x a) (seq c c) (while b c))
  (v ::= integer boolean)
  (s ::= ((x integer) ...))
  (x ::= variable-not-otherwise-mentioned))

(define-metafunction IMP
  [(update (any_0 ... (x _) any_1 ...) x integer) (any_0 ... (x integer) any_1 ...)]
  [(update (any ...) x integer) (any ... (x integer))])

(define-judgment-form IMP
  #:mode (evaluates I I O)
  [-------------------------------- num
   (evaluates integer s integer)]
  [------------------------------------------------- var
   (evaluates x (_ ... (x integer) _ ...) integer)]
  [(evaluates a_0 s v_0) (evaluates a_1 s v_1)
   ---------------------------------------------------------- add
   (evaluates (+ a_0 a_1) s ,(+ (term v_0) (term v_1)))]
  [(evaluates a_0 s v_0) (evaluates a_1 s v_1)
   ---------------------------------------------------------- le
   (evaluates (<= a_0 a_1) s ,(<= (term v_0) (term v_1)))])

(define-judgment-form IMP
  #:mode (executes I I O)
  [(evaluates a s v)
   ---------------------------------------- assign
   (executes (:= x a) s (update s x v))]
  [(executes c_0 s s_1) (executes c_1 s_1 s_2)
   ---------------------------------------------- seq
   (executes (seq c_0 c_1) s s_2)]
  [(evaluates b s #t) (executes c s s_1) (executes (while b c) s_1 s_2)
   ----------------------------------------------------------------------- while-true
   (executes (while b c) s s_2)]
  [(evaluates b s #f)
   ------------------------------ while-false
   (executes (while b c) s s)])

(define (size tree)
  (add1 (for/sum ([premise (derivation-subs tree)]) (size premise))))

(define bound (string->number (vector-ref (current-command-line-arguments) 0)))
(define program
  (term (seq (:= total 0) (seq (:= i 1) (while (<= i ,bound) (seq (:= total (+ total i)) (:= i (+ i 1))))))))
(displayln (size (car (build-derivations (executes ,program () s)))))
