(* Generated from formulas/bisectorCrossing.formula by `make generate`. Do not edit. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Constructions.Filter.
Import ListNotations.

Definition ux_term := Node Minus (Atom (Input 2)) (Atom (Input 0)).
Definition vx_term := Node Minus (Atom (Input 6)) (Atom (Input 4)).
Definition t3_term := Node Times ux_term vx_term.
Definition uy_term := Node Minus (Atom (Input 3)) (Atom (Input 1)).
Definition vy_term := Node Minus (Atom (Input 7)) (Atom (Input 5)).
Definition t4_term := Node Times uy_term vy_term.
Definition t2_term := Node Plus t3_term t4_term.
Definition t1_term := Node Plus t2_term t2_term.
Definition rxMinusPx_term := Node Minus (Atom (Input 4)) (Atom (Input 0)).
Definition sxMinusPx_term := Node Minus (Atom (Input 6)) (Atom (Input 0)).
Definition t8_term := Node Plus rxMinusPx_term sxMinusPx_term.
Definition t7_term := Node Times vx_term t8_term.
Definition ryMinusPy_term := Node Minus (Atom (Input 5)) (Atom (Input 1)).
Definition syMinusPy_term := Node Minus (Atom (Input 7)) (Atom (Input 1)).
Definition t10_term := Node Plus ryMinusPy_term syMinusPy_term.
Definition t9_term := Node Times vy_term t10_term.
Definition t6_term := Node Plus t7_term t9_term.
Definition t5_term := Node Times ux_term t6_term.
Definition t11_term := Node Times uy_term t6_term.

Definition divisor := t1_term.
Definition constants := Tuning 300 96.
Definition x_quotient := Quotient (Input 0) t5_term divisor.
Definition y_quotient := Quotient (Input 1) t11_term divisor.
Definition parts := [(Input 0, t5_term); (Input 1, t11_term)].
