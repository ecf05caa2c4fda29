(* Generated from formulas/lineIntersection.formula by `make generate`. Do not edit. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Constructions.Filter.
Import ListNotations.

Definition ux_term := Node Minus (Atom (Input 2)) (Atom (Input 0)).
Definition vy_term := Node Minus (Atom (Input 7)) (Atom (Input 5)).
Definition t2_term := Node Times ux_term vy_term.
Definition uy_term := Node Minus (Atom (Input 3)) (Atom (Input 1)).
Definition vx_term := Node Minus (Atom (Input 6)) (Atom (Input 4)).
Definition t3_term := Node Times uy_term vx_term.
Definition t1_term := Node Minus t2_term t3_term.
Definition rxMinusPx_term := Node Minus (Atom (Input 4)) (Atom (Input 0)).
Definition t6_term := Node Times rxMinusPx_term vy_term.
Definition ryMinusPy_term := Node Minus (Atom (Input 5)) (Atom (Input 1)).
Definition t7_term := Node Times ryMinusPy_term vx_term.
Definition t5_term := Node Minus t6_term t7_term.
Definition t4_term := Node Times ux_term t5_term.
Definition t8_term := Node Times uy_term t5_term.

Definition divisor := t1_term.
Definition constants := Tuning 300 96.
Definition x_quotient := Quotient (Input 0) t4_term divisor.
Definition y_quotient := Quotient (Input 1) t8_term divisor.
Definition parts := [(Input 0, t4_term); (Input 1, t8_term)].
